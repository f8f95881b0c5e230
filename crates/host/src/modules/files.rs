//! The foreign methods of `File`, `Directory` and `Stat`. `io.wren` has checked their arguments.
//!
//! Every path comes through [`path`], which is where the sandbox refuses it.

use std::fs::{self, File, Metadata};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use wren_evaluator::{Abort, Bytes, Call, Foreign};

use super::os::os_bytes;
use super::{Class, Definer, LONGEST_READ, OUT_OF_MEMORY, describe};
use crate::advice::Refusal;
use crate::open_files::Handle;
use crate::platform;
use crate::platform::flags::{READ_WRITE, WRITE_ONLY};
use crate::world::World;

const DISK: Class = ("io", "Disk_");
const DIRECTORY: Class = ("io", "Directory");
const FILE: Class = ("io", "File");
const STAT: Class = ("io", "Stat");

/// What a Wren `File` holds. Dropping it closes the file.
struct OpenFile {
    file: Handle,
    /// The `FileFlags` that it was opened with.
    flags: u32,
    /// Set once `close()` has been called. Other fibers may run before `file` is closed.
    is_closing: bool,
}

pub(super) fn define(define: &mut Definer) {
    define.method(DISK, "static ticket_()", |world, _| {
        world.issue_ticket(|ticket| world.timers.borrow_mut().add_io(ticket))
    });
    define.vm.declare_cleanup_method("io", "closeAfter_(_)");
    define_paths(define);
    define_open_files(define);
    define_stat(define);
}

fn define_paths(define: &mut Definer) {
    define.method(DIRECTORY, "static create_(_)", |world, call| {
        at_path(world, call, |path| fs::create_dir(path))
    });
    define.method(DIRECTORY, "static delete_(_)", |world, call| {
        at_path(world, call, |path| fs::remove_dir(path))
    });
    define.method(DIRECTORY, "static exists_(_)", |world, call| {
        Ok(path(world, call)?.is_dir())
    });
    define.method(DIRECTORY, "static list_(_)", |world, call| {
        at_path(world, call, sorted_names)
    });
    define.method(FILE, "static delete_(_)", |world, call| {
        at_path(world, call, |path| fs::remove_file(path))
    });
    define.method(FILE, "static exists_(_)", |world, call| {
        Ok(path(world, call)?.is_file())
    });
    // On Windows the standard library's answer starts with `\\?\`, which `dunce` leaves out.
    define.method(FILE, "static realPath_(_)", |world, call| {
        at_path(world, call, |path| dunce::canonicalize(path).map(os_bytes))
    });
}

fn define_open_files(define: &mut Definer) {
    define.class(FILE, |world, call| {
        let flags = call.argument::<f64>(1)? as u32;
        let file = at_path(world, call, |path| platform::open(path, flags))?;
        Ok(OpenFile {
            file: world.open_files.add(file),
            flags,
            is_closing: false,
        })
    });
    define.method(FILE, "descriptor", |_, call| {
        let open = call.receiver::<OpenFile>()?;
        let descriptor = open.file.with(|file| platform::descriptor(file));
        Ok(descriptor.filter(|_| !open.is_closing).unwrap_or(-1.0))
    });
    define.method(FILE, "stat_", |_, call| {
        with_file(call, |file| file.metadata().map(Foreign))
    });
    define.method(FILE, "read_(_,_)", read);
    define.method(FILE, "write_(_,_)", write);
    define.method(FILE, "startClosing_()", |_, call| {
        call.receiver::<OpenFile>()?.is_closing = true;
        Ok(())
    });
    define.method(FILE, "finishClosing_()", |_, call| {
        call.receiver::<OpenFile>()?.file.close();
        Ok(())
    });
}

fn define_stat(define: &mut Definer) {
    define.class(STAT, |world, call| at_path(world, call, Path::metadata));
    define.method(STAT, "isFile", |_, call| {
        Ok(call.receiver::<Metadata>()?.is_file())
    });
    define.method(STAT, "isDirectory", |_, call| {
        Ok(call.receiver::<Metadata>()?.is_dir())
    });
    for (getter, number) in platform::STAT_NUMBERS {
        define.method(STAT, getter, move |_, call| {
            Ok(number(&*call.receiver::<Metadata>()?) as f64)
        });
    }
}

/// Takes memory only for the bytes that are there, however many were asked for.
fn read(world: &World, call: &mut Call) -> Result<Bytes, Abort> {
    let count = call.argument::<f64>(0)? as u64;
    let offset = call.argument::<f64>(1)? as u64;
    let mut bytes = Vec::new();
    let is_write_only = call.receiver::<OpenFile>()?.flags & WRITE_ONLY != 0;
    let length = with_file(call, |file| {
        file.seek(SeekFrom::Start(offset))?;
        let most = count.min(LONGEST_READ as u64 + 1);
        let read = file.take(most).read_to_end(&mut bytes);
        read.inspect_err(|error| {
            world
                .refusal
                .replace(is_write_only.then(|| Refusal::NotReadable(describe(error))));
        })
    })?;
    if length > LONGEST_READ {
        return Err(OUT_OF_MEMORY.into());
    }
    Ok(Bytes(bytes))
}

fn write(world: &World, call: &mut Call) -> Result<(), Abort> {
    let Bytes(bytes) = call.argument(0)?;
    let offset = call.argument::<f64>(1)? as u64;
    let is_read_only = call.receiver::<OpenFile>()?.flags & (WRITE_ONLY | READ_WRITE) == 0;
    with_file(call, |file| {
        file.seek(SeekFrom::Start(offset))?;
        file.write_all(&bytes).inspect_err(|error| {
            world
                .refusal
                .replace(is_read_only.then(|| Refusal::NotWritable(describe(error))));
        })
    })
}

fn sorted_names(folder: &Path) -> io::Result<Vec<Bytes>> {
    let names = fs::read_dir(folder)?.map(|entry| Ok(entry?.file_name()));
    let mut names = names.collect::<io::Result<Vec<_>>>()?;
    names.sort();
    Ok(names.into_iter().map(os_bytes).collect())
}

/// The first argument as a path, if the program may use files.
fn path(world: &World, call: &mut Call) -> Result<PathBuf, Abort> {
    world.allow("files")?;
    let Bytes(bytes) = call.argument(0)?;
    Ok(platform::path_from_bytes(bytes))
}

/// Does `act` to the path that is the first argument, and remembers the path if that fails.
fn at_path<T>(
    world: &World,
    call: &mut Call,
    act: impl FnOnce(&Path) -> io::Result<T>,
) -> Result<T, Abort> {
    let path = path(world, call)?;
    or_abort(act(&path).inspect_err(|error| {
        world
            .refusal
            .replace(Some(Refusal::Path(describe(error), path)));
    }))
}

fn with_file<T>(call: &mut Call, act: impl FnOnce(&mut File) -> io::Result<T>) -> Result<T, Abort> {
    let open = call.receiver::<OpenFile>()?;
    or_abort(open.file.with(act).ok_or("File is not open.")?)
}

fn or_abort<T>(result: io::Result<T>) -> Result<T, Abort> {
    result.map_err(|error| describe(&error).into())
}
