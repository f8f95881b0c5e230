//! Wren source bytes to spanned tokens.
