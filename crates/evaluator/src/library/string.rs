//! `String`. Indexes count bytes; iteration and `count` go by code points.

use std::collections::HashSet;
use std::ops::Range;

use foldhash::fast::FixedState;
use memchr::memmem;
use wren_lexer::encode_utf8;

use super::argument::{self, Subscript, index, integer, iterator_or_false, next_index, string};
use super::{BUILT_IN, Primitives, utf8};
use crate::budget::BYTES_PER_STEP;
use crate::budget::parts::{ALLOCATION, ITEM};
use crate::failure::{Failure, Fallible};
use crate::object::Value;
use crate::runtime::Runtime;

#[rustfmt::skip]
pub(super) const STRING: Primitives = Primitives {
    methods: &[
        // Spec: string.plus
        ("+(_)", |runtime, args| runtime.concatenate(this(args), string(&args[1], "Right operand")?)),
        ("*(_)", repeat),
        ("[_]", |runtime, args| runtime.look_up(args, subscript)),
        ("count", count),
        // Spec: string.contains
        ("contains(_)", |runtime, args| Ok(find(runtime, this(args), needle(args)?).is_some().into())),
        // Spec: string.starts-with
        ("startsWith(_)", |runtime, args| has_affix(runtime, args, <[u8]>::starts_with)),
        // Spec: string.ends-with
        ("endsWith(_)", |runtime, args| has_affix(runtime, args, <[u8]>::ends_with)),
        ("indexOf(_)", index_of),
        ("indexOf(_,_)", |runtime, args| runtime.look_up(args, index_of)),
        ("split(_)", split),
        ("replace(_,_)", replace),
        ("trim()", |runtime, args| trim(runtime, args, Ends::Both)),
        ("trim(_)", |runtime, args| trim(runtime, args, Ends::Both)),
        ("trimStart()", |runtime, args| trim(runtime, args, Ends::Start)),
        ("trimStart(_)", |runtime, args| trim(runtime, args, Ends::Start)),
        ("trimEnd()", |runtime, args| trim(runtime, args, Ends::End)),
        ("trimEnd(_)", |runtime, args| trim(runtime, args, Ends::End)),
        ("iterate(_)", |runtime, args| runtime.look_up(args, iterate)),
        ("iteratorValue(_)", |runtime, args| runtime.look_up(args, iterator_value)),
        // Spec: string.to-string
        ("toString", |_, args| Ok(args[0].clone())),
        // What the `bytes` and `codePoints` sequences are made of.
        ("byteAt_(_)", |runtime, args| runtime.look_up(args, byte_at)),
        ("byteCount_", |_, args| Ok(this(args).len().into())),
        ("iterateByte_(_)", |_, args| next_index(&args[1], this(args).len()).map(iterator_or_false)),
        ("codePointAt_(_)", |runtime, args| runtime.look_up(args, code_point_at)),
        ("static fromByte(_)", from_byte),
        ("static fromCodePoint(_)", from_code_point),
    ],
    ..BUILT_IN
};

/// Spec: string.from-byte
fn from_byte(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    runtime.string(&[integer_up_to(0xff, &args[1], "Byte")? as u8])
}

/// Spec: string.from-code-point
fn from_code_point(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let code_point = integer_up_to(0x10_ffff, &args[1], "Code point")?;
    runtime.string(encode_utf8(code_point, &mut [0; 4]))
}

/// Spec: divergences.huge-code-point
fn integer_up_to(limit: u32, value: &Value, name: &str) -> Fallible<u32> {
    match integer(value, name)? {
        number if number < 0.0 => Err(Failure::argument(format!("{name} cannot be negative."))),
        number if number > limit.into() => Err(Failure::argument(format!(
            "{name} cannot be greater than {limit:#x}."
        ))),
        number => Ok(number as u32),
    }
}

/// Spec: string.times
fn repeat(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let length = this(args).len().saturating_mul(argument::count(&args[1])?);
    let mut text = Vec::new();
    runtime.grow_text(&mut text, length)?;
    text.extend_from_slice(&this(args)[..length.min(this(args).len())]);
    while text.len() < length {
        text.extend_from_within(..text.len().min(length - text.len()));
    }
    Ok(runtime.finish_text(text))
}

/// The character at a byte index, or all those that start in a range of them.
///
/// Spec: string.subscript
fn subscript(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let bytes = this(args);
    match argument::subscript(&args[1], bytes.len())? {
        Subscript::Index(index) => character_at(runtime, bytes, index),
        Subscript::Forwards(range) => runtime.string(utf8::whole_characters(bytes, range)),
        Subscript::Backwards(range) => {
            let mut rest = utf8::whole_characters(bytes, range);
            let mut text = Vec::new();
            runtime.grow_text(&mut text, rest.len())?;
            runtime.budget.charge_items(rest.len());
            // Each character goes in backwards, so that reversing the whole puts it right.
            while !rest.is_empty() {
                let character = utf8::first_character(rest);
                text.extend(character.iter().rev());
                rest = &rest[character.len()..];
            }
            text.reverse();
            Ok(runtime.finish_text(text))
        }
    }
}

#[inline]
fn character_at(runtime: &mut Runtime, bytes: &[u8], index: usize) -> Fallible<Value> {
    runtime.string(utf8::first_character(&bytes[index..]))
}

/// How many characters `iterate` would stop at.
///
/// Spec: string.count
fn count(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let Some((_, rest)) = this(args).split_first() else {
        return Ok(0.0.into());
    };
    runtime.budget.charge_bytes(rest.len());
    let later_starts = rest.iter().filter(|&&byte| !utf8::is_continuation(byte));
    Ok((1 + later_starts.count()).into())
}

/// Spec: string.iterate
fn iterate(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let bytes = this(args);
    let next = match next_index(&args[1], bytes.len())? {
        Some(from @ 1..) => {
            let later = bytes[from..].iter().copied();
            let skipped = later.take_while(|&it| utf8::is_continuation(it)).count();
            runtime.budget.charge_bytes(skipped);
            Some(from + skipped).filter(|&next| next < bytes.len())
        }
        first_or_none => first_or_none,
    };
    Ok(iterator_or_false(next))
}

fn iterator_value(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let index = index(&args[1], this(args).len(), "Iterator")?;
    character_at(runtime, this(args), index)
}

fn byte_at(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let index = index(&args[1], this(args).len(), "Index")?;
    Ok(f64::from(this(args)[index]).into())
}

/// -1 where no code point starts.
fn code_point_at(_: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let index = index(&args[1], this(args).len(), "Index")?;
    Ok(code_point(this(args), index).map_or(-1.0, f64::from).into())
}

fn code_point(bytes: &[u8], index: usize) -> Option<u32> {
    utf8::decode(&bytes[index..]).map(|(code_point, _)| code_point)
}

fn has_affix(
    runtime: &mut Runtime,
    args: &[Value],
    test: fn(&[u8], &[u8]) -> bool,
) -> Fallible<Value> {
    runtime.budget.charge_bytes(needle(args)?.len());
    Ok(test(this(args), needle(args)?).into())
}

/// Spec: string.index-of
fn index_of(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let (bytes, needle) = (this(args), needle(args)?);
    let start = args.get(2).map(|it| index(it, bytes.len(), "Start"));
    let start = start.unwrap_or(Ok(0))?;
    let found = find(runtime, &bytes[start..], needle);
    Ok(found.map_or(Value::from(-1.0), |offset| (start + offset).into()))
}

/// The first offset at which `needle` occurs in `bytes`.
///
/// Spec: divergences.search-past-ff
fn find(runtime: &mut Runtime, bytes: &[u8], needle: &[u8]) -> Option<usize> {
    let found = match needle {
        &[byte] => memchr::memchr(byte, bytes),
        _ => memmem::find(bytes, needle),
    };
    let passed = found.unwrap_or(bytes.len()) + needle.len();
    charge_search(runtime, passed, needle);
    found
}

/// A needle of several bytes is studied first, and can make the search slower than copying.
fn charge_search(runtime: &mut Runtime, passed: usize, needle: &[u8]) {
    runtime.budget.charge_bytes(passed);
    let slowly = if needle.len() > 1 {
        passed.min(BYTES_PER_STEP)
    } else {
        0
    };
    runtime
        .budget
        .charge_parts(ALLOCATION + slowly + (needle.len().max(1) - 1) * ITEM);
}

fn occurrences(bytes: &[u8], needle: &[u8]) -> usize {
    match needle {
        &[byte] => memchr::memchr_iter(byte, bytes).count(),
        _ => memmem::find_iter(bytes, needle).count(),
    }
}

/// The stretches of `bytes` before, between and after the occurrences of `delimiter`.
fn pieces<'a>(bytes: &'a [u8], delimiter: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
    let ends = memmem::find_iter(bytes, delimiter).chain([bytes.len()]);
    ends.scan(0, |start, end| {
        let piece = &bytes[*start..end];
        *start = end + delimiter.len();
        Some(piece)
    })
}

/// Spec: string.split
fn split(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let delimiter = argument::non_empty_string(&args[1], "Delimiter")?;
    charge_search(runtime, this(args).len(), delimiter);
    let count = occurrences(this(args), delimiter) + 1;
    runtime.budget.charge_items(count);
    // Each piece will be a string as well as an element.
    let bytes = count.saturating_mul(4 * size_of::<Value>());
    runtime.budget.memory.check_request(bytes)?;
    let mut elements = runtime.elements(count)?;
    for piece in pieces(this(args), delimiter) {
        elements.push(runtime.piece(piece)?);
    }
    Ok(runtime.list(elements, false))
}

/// Spec: string.replace
fn replace(runtime: &mut Runtime, args: &[Value]) -> Fallible<Value> {
    let from = argument::non_empty_string(&args[1], "From")?;
    let to = string(&args[2], "To")?;
    charge_search(runtime, this(args).len(), from);
    let count = occurrences(this(args), from);
    runtime.budget.charge_items(count);
    let kept = this(args).len() - count * from.len();
    let mut text = Vec::new();
    let length = count.saturating_mul(to.len()).saturating_add(kept);
    runtime.grow_text(&mut text, length)?;
    for (index, piece) in pieces(this(args), from).enumerate() {
        if index > 0 {
            text.extend_from_slice(to);
        }
        text.extend_from_slice(piece);
    }
    Ok(runtime.finish_text(text))
}

#[derive(PartialEq)]
enum Ends {
    Start,
    End,
    Both,
}

/// Takes white space, or the characters of the argument, off one end or both.
///
/// Spec: string.trim, divergences.trim-keeps-bytes
fn trim(runtime: &mut Runtime, args: &[Value], ends: Ends) -> Fallible<Value> {
    let bytes = this(args);
    let given = args.get(1).map(|it| string(it, "Characters")).transpose()?;
    let unwanted: Option<HashSet<u32, FixedState>> = given.map(|given| {
        let starts = 0..given.len();
        starts.filter_map(|at| code_point(given, at)).collect()
    });
    let is_unwanted = |code_point: u32| match &unwanted {
        Some(unwanted) => unwanted.contains(&code_point),
        None => b" \t\r\n".map(u32::from).contains(&code_point),
    };
    let is_kept = |&index: &usize| !code_point(bytes, index).is_some_and(is_unwanted);

    let mut kept = 0..bytes.len();
    let characters =
        |range: Range<usize>| range.filter(|&at| !utf8::is_inside_character(bytes, at));
    if ends != Ends::End {
        kept.start = characters(kept.clone()).find(is_kept).unwrap_or(kept.end);
    }
    if ends != Ends::Start {
        let last = characters(kept.clone()).rfind(is_kept);
        kept.end = last.map_or(kept.start, |last| last + 1);
    }
    let examined = bytes.len() - kept.len() + given.map_or(0, |given| given.len());
    runtime.budget.charge_items(examined);
    runtime.string(utf8::whole_characters(bytes, kept))
}

/// What a search looks for.
fn needle(args: &[Value]) -> Fallible<&[u8]> {
    Ok(string(&args[1], "Argument")?)
}

#[inline]
fn this(args: &[Value]) -> &[u8] {
    match &args[0] {
        Value::String(string) => string,
        _ => argument::wrong_receiver(),
    }
}
