# Lists the recipes.
default:
    @just --list

# Runs a Wren program.
[positional-arguments]
run *arguments:
    cargo run --quiet --release -- "$@"

# Writes target/playground/index.html. Needs Node.js, and `rustup target add wasm32-wasip1`.
playground:
    npm ci --ignore-scripts --no-audit --no-fund
    npm run playground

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

# Fuzzes the front end and then whole runs, for so many seconds each. Needs cargo-fuzz and a C++ compiler.
fuzz seconds="600": (fuzz-target "front_end" seconds) (fuzz-target "run" seconds)

# Fuzzes one target, starting from the spec tests. What it finds goes to .fuzz/artifacts.
fuzz-target target seconds="600":
    mkdir -p .fuzz/corpus/{{ quote(target) }}
    cargo fuzz run --fuzz-dir .fuzz --sanitizer none --debug-assertions --release {{ quote(target) }} \
        .fuzz/corpus/{{ quote(target) }} spec-tests -- \
        -dict=.fuzz/wren.dict -max_len=2048 -timeout=10 -max_total_time={{ quote(seconds) }}
