//! Checks, compares and fuzzes Wren implementations.
