//! Wren tokens to a typed, spanned syntax tree.
