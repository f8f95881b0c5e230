//! The foreign methods of `os`: facts about the machine and this process.

use std::ffi::OsString;
use std::{env, process};

use wren_evaluator::{Abort, Bytes};

use super::{Class, Definer};
use crate::platform;
use crate::world::{Access, World};

const PLATFORM: Class = ("os", "Platform");
const PROCESS: Class = ("os", "Process");

/// The version of the language, which is what programs ask `Process.version` for.
const WREN_VERSION: &str = "0.4.0";

pub(super) fn define(define: &mut Definer) {
    define.method(PLATFORM, "static name", |_, _| Ok(platform_name()));
    define.method(PLATFORM, "static isPosix", |_, _| Ok(cfg!(unix)));
    define.method(PLATFORM, "static isWindows", |_, _| Ok(cfg!(windows)));
    define.method(PLATFORM, "static homePath", |world, _| {
        world.allow("the home folder")?;
        let home = env::home_dir().ok_or("Cannot get the current user's home directory.")?;
        Ok(os_bytes(home))
    });

    define.method::<()>(PROCESS, "static exit(_)", |_, call| {
        let code = call
            .argument(0)
            .or(Err("Exit code must be a 32-bit integer."))?;
        Err(Abort::exit(code))
    });
    define.method(PROCESS, "static version", |_, _| Ok(WREN_VERSION));
    define.method(PROCESS, "static arguments", |world, _| {
        Ok(world.arguments.iter().map(os_bytes).collect::<Vec<_>>())
    });
    define.method(PROCESS, "static allArguments", |world, _| {
        Ok(all_arguments(world))
    });
    define.method(PROCESS, "static cwd", |world, _| {
        world.allow("the process")?;
        let folder = env::current_dir().or(Err("Cannot get current working directory."))?;
        Ok(os_bytes(folder))
    });
    define.method(PROCESS, "static pid", |world, _| {
        world.allow("the process")?;
        Ok(f64::from(process::id()))
    });
    define.method(PROCESS, "static ppid", |world, _| {
        world.allow("the process")?;
        Ok(platform::parent_id().map(f64::from))
    });
}

/// A path or an argument, byte for byte.
pub(super) fn os_bytes(text: impl Into<OsString>) -> Bytes {
    Bytes(text.into().into_encoded_bytes())
}

/// The command, the script and the script's arguments. Our own options are left out, so that a
/// program finds its arguments where Wren's own CLI has them.
fn all_arguments(world: &World) -> Vec<Bytes> {
    let command = env::args_os()
        .next()
        .filter(|_| world.access == Access::Full);
    let first = [
        command.unwrap_or("wren".into()),
        (&world.script_path).into(),
    ];
    first.iter().chain(&world.arguments).map(os_bytes).collect()
}

fn platform_name() -> &'static str {
    match env::consts::OS {
        "linux" | "android" => "Linux",
        "macos" => "OS X",
        "ios" => "iOS",
        "windows" => "Windows",
        _ if cfg!(unix) => "Unix",
        _ => "Unknown",
    }
}
