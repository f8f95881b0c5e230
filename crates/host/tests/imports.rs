//! Where imports are found, with and without the sandbox.

mod common;

use common::Folder;
use wren_evaluator::Vm;
use wren_host::{Capture, Host, HostBuilder};

fn run(files: &[(&str, &str)]) -> String {
    Folder::with_files(files).run(files[0].0, |host| host)
}

#[test]
fn a_file_runs_once_however_it_is_named() {
    let main = "import \"./lib/a\"\nimport \"/lib/b\"\nimport \"./lib/../lib/./b\"";
    let output = run(&[
        ("main.wren", main),
        (
            "lib/a.wren",
            "import \"./b\"\nimport \"../main\"\nSystem.print(\"a\")",
        ),
        ("lib/b.wren", "System.print(\"b\")"),
    ]);
    assert_eq!(output, "b\na\n");
}

#[test]
fn only_the_last_extension_is_dropped() {
    let output = run(&[
        ("a.spec.wren", "import \"./a\" for Name\nSystem.print(Name)"),
        ("a.wren", "var Name = \"a\""),
    ]);
    assert_eq!(output, "a\n");
}

#[test]
fn packages_are_in_the_nearest_wren_modules() {
    let output = run(&[
        (
            "a/b/main.wren",
            "import \"shapes\"\nimport \"shapes/circle\"\nimport \"far\"",
        ),
        (
            "a/wren_modules/shapes/shapes.wren",
            "import \"./circle\"\nSystem.print(\"shapes\")",
        ),
        (
            "a/wren_modules/shapes/circle.wren",
            "System.print(\"circle\")",
        ),
        ("wren_modules/far/far.wren", "System.print(\"far\")"),
    ]);
    assert_eq!(
        output,
        "circle\nshapes\nerror: Could not load module 'far'."
    );
}

#[test]
fn a_cycle_of_imports_ends() {
    let output = run(&[
        ("main.wren", "var Early = 1\nimport \"./other\""),
        (
            "other.wren",
            "import \"./main\" for Early\nSystem.print(Early)",
        ),
    ]);
    assert_eq!(output, "1\n");
}

#[test]
fn a_package_comes_before_a_built_in_module() {
    let output = run(&[
        (
            "main.wren",
            "import \"os\" for Mine\nimport \"timer\" for Timer\nSystem.print(Mine)",
        ),
        ("wren_modules/os/os.wren", "var Mine = 1"),
    ]);
    assert_eq!(output, "1\n");
}

#[test]
fn a_failed_import_can_be_caught() {
    let main = r#"
        System.print(Fiber.new {
          import "./missing"
        }.try())
        System.print(Fiber.new {
          import "./folder"
        }.try())
        System.print(Fiber.new {
          import "./broken"
        }.try())
    "#;
    let output = run(&[
        ("main.wren", main),
        ("folder.wren/file", ""),
        ("broken.wren", "var"),
    ]);
    let expected = "Could not load module 'FOLDER/missing'.\n\
                    Could not load module 'FOLDER/folder'.\n\
                    Could not compile module 'FOLDER/broken'.\n";
    assert_eq!(output, expected);
}

#[test]
fn an_imported_file_is_decoded_and_may_have_any_name() {
    let folder = Folder::with_files(&[("mes élèves/main.wren", "import \"./où ça\"")]);
    let text = "\u{feff}System.print(\"\"\"é\r\n日\"\"\")\r\n";
    let bytes: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    std::fs::write(folder.path("mes élèves/où ça.wren"), bytes).unwrap();
    assert_eq!(folder.run("mes élèves/main.wren", |host| host), "é\n日\n");
}

#[cfg(unix)]
#[test]
fn the_sandbox_confines_imports_to_the_folder_of_the_script() {
    use std::os::unix::fs::symlink;

    for (import, is_allowed) in [
        ("./lib/inside", true),
        ("./link_inside", true),
        ("mine", true),
        ("../secret", false),
        ("/../secret", false),
        ("../work-2/secret", false),
        ("./link_outside", false),
        ("./parent/secret", false),
        ("mine/../../../secret", false),
    ] {
        let found = "System.print(\"found\")";
        let folder = Folder::with_files(&[
            ("work/main.wren", &format!("import \"{import}\"")),
            ("work/lib/inside.wren", found),
            ("work/wren_modules/mine/mine.wren", found),
            ("work-2/secret.wren", found),
            ("secret.wren", found),
        ]);
        symlink("lib/inside.wren", folder.path("work/link_inside.wren")).unwrap();
        symlink("../secret.wren", folder.path("work/link_outside.wren")).unwrap();
        symlink("..", folder.path("work/parent")).unwrap();

        assert_eq!(
            folder.run("work/main.wren", |host| host),
            "found\n",
            "{import}"
        );
        let output = folder.run("work/main.wren", HostBuilder::sandbox);
        let expected = if is_allowed {
            "found\n"
        } else {
            "error: Could not load module"
        };
        assert!(output.starts_with(expected), "{import}: {output}");
    }
}

#[test]
fn the_sandbox_does_not_walk_up_for_packages() {
    let folder = Folder::with_files(&[
        ("work/main.wren", "import \"above\""),
        ("wren_modules/above/above.wren", ""),
    ]);
    let output = folder.run("work/main.wren", HostBuilder::sandbox);
    assert_eq!(output, "error: Could not load module 'above'.");
}

#[test]
fn files_in_memory_take_the_place_of_the_disk() {
    let main = "import \"./lib/a\"\nimport \"./on_disk\"";
    let given = [
        ("lib/a.wren", "import \"../b\""),
        ("b.wren", "System.print(\"b\")"),
    ];
    let script = wren_host::script_from_bytes("main.wren", main);
    let (folder, output) = (
        Folder::with_files(&[("on_disk.wren", "")]),
        Capture::default(),
    );
    let host = Host::builder(&script)
        .folder(folder.path(""))
        .output(output.clone());
    let host = host.files(given.map(|(path, text)| (path.into(), text.into())));
    let error = host.build(Vm::builder()).run(&script).unwrap_err();
    assert_eq!(output.take(), b"b\n");
    assert_eq!(
        error.diagnostics()[0].message,
        "Could not load module './on_disk'."
    );
}
