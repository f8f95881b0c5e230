# Lists the recipes.
default:
    @just --list

# Runs a Wren program.
[positional-arguments]
run *arguments:
    cargo run --quiet --release -- "$@"

# Runs the tests.
test:
    cargo test

# Rewrites the snapshots from the present results. Read the diff before you keep it.
snapshots:
    INSTA_UPDATE=always cargo test

# Runs all that must pass before a change lands.
ci:
    .ci/run

# Compares time and memory with another implementation, on our benchmarks or a folder of programs.
[no-cd]
[positional-arguments]
bench peer *folder:
    WREN_BENCH_FROM="$PWD" cargo bench --quiet --manifest-path {{ quote(justfile_directory() / "Cargo.toml") }} --package wren-cli --bench compare -- "$@"
