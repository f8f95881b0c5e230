//! Views of Wren tokens, trees, bindings and runs, for learners.
