//! Help for an import that fails or is missing. Any file that it suggests has been seen to exist.

use wren_diagnostics::{Code, Diagnostic, Source, in_wren, nearest};

use crate::loader::Loader;
use crate::{module_name, modules};

const BUILT_IN: [&str; 6] = ["io", "meta", "os", "random", "scheduler", "timer"];

/// How many modules are searched for a name.
const MOST_SEARCHED: usize = 100;

/// For "Could not load module".
pub(super) fn explain_failure(diagnostic: &mut Diagnostic, loader: &Loader) {
    let name = diagnostic.message.strip_prefix("Could not load module '");
    let Some(name) = name.and_then(|name| name.strip_suffix("'.")) else {
        return;
    };
    let written = String::from_utf8_lossy(diagnostic.source.slice(diagnostic.span));
    let written = written.trim_matches('"');
    let failure = loader.why_not(name);
    diagnostic.help = Some(match meant(written, &diagnostic.source, loader) {
        Some(help) => help,
        None if written.ends_with(".wren") => format!("{failure}\nLeave `.wren` out of an import."),
        None if module_name::is_path(written) => {
            format!("{failure}\nAn import's path starts from the folder of the importing file.")
        }
        None => format!(
            "{failure}\nThe built-in modules are {}. The path of a file of your own starts \
             with a dot and a slash.",
            BUILT_IN.join(", ")
        ),
    });
}

/// Help that names a module which exists, and which `written` is probably a slip for.
fn meant(written: &str, importer: &Source, loader: &Loader) -> Option<String> {
    let stem = written.trim_end_matches(".wren");
    let (folder, file) = stem.rsplit_once('/').unwrap_or((".", stem));
    let folder = match module_name::is_path(&format!("{folder}/")) {
        true => folder.to_owned(),
        false => format!("./{folder}"),
    };
    let in_folder = module_name::join(module_name::folder(importer.name()), &folder);
    let exists = loader.peek(&module_name::join(&in_folder, file)).is_some();
    let others = loader.modules_in(&in_folder);
    let near = nearest(file, others.iter().map(String::as_str));
    let built_in = BUILT_IN.into_iter().find(|&it| it == file);
    let built_in = built_in.or_else(|| nearest(file, BUILT_IN).filter(|_| !stem.contains('/')));

    let (meant, is_near) = match (exists, built_in, near) {
        (true, ..) => (format!("{folder}/{file}"), false),
        (_, Some(built_in), _) if !stem.contains('/') || near.is_none() => {
            (built_in.to_owned(), built_in != file)
        }
        (_, _, Some(near)) => (format!("{folder}/{near}"), true),
        _ => return in_another_language(file).filter(|_| !stem.contains('/')),
    };
    let cause = match meant.rsplit('/').next() {
        _ if meant == written => return None,
        Some(last) if is_near && last.eq_ignore_ascii_case(file) => {
            "Capital letters matter in a module's name."
        }
        _ if is_near => "There is no such module, but there is one with a similar name.",
        _ if written.ends_with(".wren") => "Leave `.wren` out of an import.",
        _ if module_name::is_path(&meant) => {
            "A name without `./` is that of a package, not of a file."
        }
        _ => "A built-in module has no path.",
    };
    Some(format!("{cause} Write `import \"{meant}\"`."))
}

fn in_another_language(module: &str) -> Option<String> {
    let advice = in_wren("module", &module.to_ascii_lowercase(), "")?;
    Some(format!("Wren has no module \"{module}\". {advice}"))
}

/// For a name that is undefined, or is not in the module that it is imported from: adds to the help
/// a module that does declare it. Those imported already come before the other files in the folder.
pub(super) fn name_the_module(diagnostic: &mut Diagnostic, loader: &Loader) {
    let source = &diagnostic.source;
    let written = String::from_utf8_lossy(source.slice(diagnostic.span));
    let name = written.split(' ').next().unwrap_or_default();
    let folder = module_name::folder(source.name());
    let folder = if module_name::is_path(source.name()) {
        folder
    } else {
        "."
    };

    let text = String::from_utf8_lossy(source.bytes());
    let imports = text.lines().filter_map(|line| {
        let (path, _) = line
            .trim_start()
            .strip_prefix("import \"")?
            .split_once('"')?;
        Some(path.to_owned())
    });
    // Any script may have a `var total`, but a class of the same name is seldom chance.
    let is_shared =
        name.starts_with(char::is_uppercase) || diagnostic.code == Code::MissingVariable;
    let neighbours = is_shared
        .then(|| loader.modules_in(folder))
        .into_iter()
        .flatten();
    let mut paths = imports
        .chain(neighbours.map(|it| format!("./{it}")))
        .take(MOST_SEARCHED);
    let found = paths.find(|path| {
        let module = match module_name::is_path(path) {
            true => module_name::join(folder, path),
            false => path.clone(),
        };
        module != source.name()
            && modules::source(&module).is_none()
            && loader
                .peek(&module)
                .is_some_and(|text| declares(&text, name))
    });
    if let Some(path) = found {
        let sentence =
            format!("The module \"{path}\" declares it: `import \"{path}\" for {name}`.");
        let lines: Vec<_> = diagnostic
            .help
            .take()
            .into_iter()
            .chain([sentence])
            .collect();
        diagnostic.help = Some(lines.join("\n"));
    }
}

/// Whether a line of `text` that is not indented declares `name`.
fn declares(text: &[u8], name: &str) -> bool {
    String::from_utf8_lossy(text).lines().any(|line| {
        let mut keywords = ["class ", "foreign class ", "var "].into_iter();
        let rest = keywords.find_map(|keyword| line.strip_prefix(keyword)?.strip_prefix(name));
        rest.is_some_and(|rest| !rest.starts_with(|it: char| it.is_alphanumeric() || it == '_'))
    })
}
