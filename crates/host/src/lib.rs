//! Files as Wren modules, and the io, os, timer and scheduler modules.
