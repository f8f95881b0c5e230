//! The conformance runner, on a small fixed suite and on stand-ins for implementations.
#![cfg(unix)]

use std::fs;
use std::path::Path;
use std::time::Duration;

use tempfile::TempDir;
use wren_oracle::{Format, Implementation, KnownFailures, Level, Report, Suite, Workers, conform};

const PROGRAMS: &[(&str, &str)] = &[
    ("errors/_lib/helper.wren", "// nontest\n"),
    (
        "errors/abort.wren",
        "Fiber.abort(\"Oops.\") // expect runtime error: Oops.\n",
    ),
    ("errors/syntax.wren", "1 + // expect error\n"),
    ("errors/unready.wren", "// skip: not <yet>\n"),
    (
        "print/it's <odd>.wren",
        "System.print(\"<b>&</b>\") // expect: <b>&</b>\n",
    ),
    ("print/stdin.wren", "// stdin: typed\n// expect: typed\n"),
    (
        "print/sum.wren",
        "// rule: print.sum\nSystem.print(1 + 2) // expect: 3\n",
    ),
];

/// Gives the right answer to each program.
const SOUND: &str = r#"case "$1" in
  abort.wren) printf 'Oops.\n[./abort line 1] in (script)\n' >&2; exit 70 ;;
  syntax.wren) echo '[./syntax line 1] Error: No.' >&2; exit 65 ;;
  it*) echo '<b>&</b>' ;;
  stdin.wren) cat ;;
  sum.wren) [ "$WREN_ERROR_FORMAT" = plain ] && echo 3 ;;
  *) exit 1 ;;
esac"#;

/// Gets most of the programs wrong, each in a different way.
const FAULTY: &str = r#"case "$1" in
  abort.wren) printf 'Aborted!\n[abort line 1] in main\n' >&2; exit 1 ;;
  syntax.wren) echo 'no parser' >&2; kill -KILL $$ ;;
  it*) printf '<script>\033[2J\377\n' ;;
  stdin.wren) cat ;;
  sum.wren) echo 12 ;;
esac"#;

struct Fixture(TempDir);

impl Fixture {
    fn new() -> Fixture {
        let fixture = Fixture(tempfile::tempdir().unwrap());
        for (name, text) in PROGRAMS {
            fixture.write(&format!("suite/{name}"), text);
        }
        fixture
    }

    fn root(&self) -> &Path {
        self.0.path()
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.root().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn suite(&self) -> Suite {
        Suite::from_paths(&[self.root().join("suite")]).unwrap()
    }

    fn implementation(&self, name: &str, script: &str) -> Implementation {
        self.write(name, script);
        let command = format!("sh {}/{name}", self.root().display());
        Implementation::from_command(&command)
            .unwrap()
            .with_name(name)
    }

    fn known(&self, text: &str) -> KnownFailures {
        self.write("known.txt", text);
        KnownFailures::read(&self.root().join("known.txt")).unwrap()
    }

    fn run(&self, suite: Suite, script: &str, known: &str, level: Level) -> Report {
        let implementations = vec![(self.implementation("mock", script), self.known(known))];
        conform(suite, implementations, level, Workers::default()).unwrap()
    }

    fn render(&self, report: &Report, format: Format) -> String {
        let rendered = report.render(format);
        rendered.replace(&format!("{}/", self.root().display()), "")
    }

    /// The names of the tests that have `status`, without their folders.
    fn names(&self, report: &Report, status: &str) -> Vec<String> {
        let json: serde_json::Value = serde_json::from_str(&report.render(Format::Json)).unwrap();
        let tests = json["implementations"][0]["tests"].as_array().unwrap();
        let chosen = tests.iter().filter(|test| test["status"] == status);
        let paths = chosen.map(|test| test["name"].as_str().unwrap());
        paths
            .map(|path| path.rsplit('/').next().unwrap().to_owned())
            .collect()
    }
}

#[test]
fn every_format_shows_two_implementations() {
    let fixture = Fixture::new();
    let known = fixture.known("print/sum.wren  <adds> as text\nstdin.wren  no input\n");
    let implementations = vec![
        (
            fixture.implementation("sound", SOUND),
            KnownFailures::default(),
        ),
        (fixture.implementation("faulty", FAULTY), known),
    ];
    let report = conform(
        fixture.suite(),
        implementations,
        Level::Full,
        Workers::default(),
    )
    .unwrap();
    assert!(!report.all_agree());
    insta::assert_snapshot!("text", fixture.render(&report, Format::Text));
    insta::assert_snapshot!("json", fixture.render(&report, Format::Json));
    insta::assert_snapshot!("junit", fixture.render(&report, Format::Junit));
    let page = fixture.render(&report, Format::Html);
    insta::assert_snapshot!("html", page.split_once("</head>\n").unwrap().1);
}

#[test]
fn progress_by_stage_names_the_simplest_failure() {
    let fixture = Fixture::new();
    let report = |script, stage: &str| {
        let suite = fixture.suite().up_to(stage.parse().unwrap()).unwrap();
        fixture.render(&fixture.run(suite, script, "", Level::Output), Format::Text)
    };
    insta::assert_snapshot!("stage_failing", report(FAULTY, "3"));
    insta::assert_snapshot!("stage_done", report(SOUND, "2"));
}

#[test]
fn a_lower_level_forgives_the_wording_of_an_error() {
    let fixture = Fixture::new();
    let report = fixture.run(fixture.suite(), FAULTY, "", Level::Lines);
    assert_eq!(fixture.names(&report, "pass"), ["abort.wren", "stdin.wren"]);
}

#[test]
fn a_hang_is_a_timeout() {
    let fixture = Fixture::new();
    let hangs = fixture
        .implementation("hangs", "sleep 600")
        .with_timeout(Duration::from_millis(20));
    let suite = fixture.suite().filter(&["sum".into()]).unwrap();
    let implementations = vec![(hangs, KnownFailures::default())];
    let report = conform(suite, implementations, Level::Full, Workers::default()).unwrap();
    assert_eq!(fixture.names(&report, "timeout"), ["sum.wren"]);
    assert!(report.render(Format::Text).contains(" --timeout 0.02 "));
}

#[test]
fn an_update_keeps_comments_reasons_and_entries_that_were_not_run() {
    let fixture = Fixture::new();
    let kept = "# Why we fail.\n\nprint/sum.wren   adds as text\nelsewhere.wren  not run\n";
    let known = format!("{kept}print/stdin.wren  fixed since\n");
    let mut report = fixture.run(fixture.suite(), FAULTY, &known, Level::Lines);
    let path = fixture.root().join("known.txt");
    report.update_known_failures()[0].write(&path).unwrap();
    assert!(report.all_agree());

    let updated = fs::read_to_string(path).unwrap();
    let added: Vec<_> = updated
        .strip_prefix(kept)
        .unwrap()
        .split_whitespace()
        .collect();
    let wanted = "suite/errors/syntax.wren crash: it was killed by SIGKILL \
                  suite/print/it's <odd>.wren mismatch: the output differs";
    assert_eq!(added.join(" "), wanted);
    assert!(
        fixture
            .run(fixture.suite(), FAULTY, &updated, Level::Lines)
            .all_agree()
    );
    assert!(
        !fixture
            .run(fixture.suite(), SOUND, &updated, Level::Lines)
            .all_agree()
    );
}

#[test]
fn shards_share_out_every_test_once() {
    let fixture = Fixture::new();
    let passed = |suite| fixture.names(&fixture.run(suite, SOUND, "", Level::Full), "pass");
    let shard = |index| passed(fixture.suite().shard(format!("{index}/7").parse().unwrap()));
    assert_eq!(
        (1..=7).flat_map(shard).collect::<Vec<_>>(),
        passed(fixture.suite())
    );
    for wrong in ["0/2", "3/2", "1/0", "1", "a/b"] {
        assert!(wrong.parse::<wren_oracle::Shard>().is_err(), "{wrong}");
    }
}

#[test]
fn a_filter_matches_paths_and_rules_and_must_leave_something() {
    let fixture = Fixture::new();
    let suite = fixture
        .suite()
        .filter(&["print.sum".into(), "/errors/".into()])
        .unwrap();
    let suite = suite.exclude(&["syntax.wren".into()]).unwrap();
    let report = fixture.run(suite, SOUND, "", Level::Full);
    assert_eq!(fixture.names(&report, "pass"), ["abort.wren", "sum.wren"]);
    assert!(fixture.suite().filter(&["no such test".into()]).is_err());
}

#[test]
fn an_export_is_repeatable_and_overwrites_nothing() {
    let fixture = Fixture::new();
    let folder = fixture.root().join("exported");
    wren_oracle::export_suite(&folder).unwrap();
    wren_oracle::export_suite(&folder).unwrap();
    assert!(folder.join("spec/list.md").is_file());
    let list = folder.join("c-vm-known.txt");
    assert_eq!(
        KnownFailures::read(&list).unwrap(),
        KnownFailures::of_c_vm()
    );

    fs::write(&list, "mine").unwrap();
    assert!(wren_oracle::export_suite(&folder).is_err());
    assert_eq!(fs::read(&list).unwrap(), b"mine");
}
