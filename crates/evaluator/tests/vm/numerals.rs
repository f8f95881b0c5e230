//! Numbers are printed as C's `%.14g` prints them, and read as its `strtod` reads them.

use std::cell::RefCell;

use proptest::prelude::*;
use wren_evaluator::{Error, Value, Vm};

use crate::support::seeded;

thread_local! {
    static VM: RefCell<Vm> = RefCell::default();
}

fn print(number: f64) -> String {
    let text = VM.with_borrow_mut(|vm| vm.call(&Value::new(number), "toString", &[]));
    text.unwrap().get().unwrap()
}

fn read(text: &str) -> Result<Option<f64>, Error> {
    VM.with_borrow_mut(|vm| {
        let num = vm.call(&Value::new(0), "type", &[])?;
        Ok(vm.call(&num, "fromString(_)", &[Value::new(text)])?.get()?)
    })
}

#[test]
fn printing_changes_form_at_the_right_sizes() {
    for (number, text) in [
        (99_999_999_999_999.0, "99999999999999"),
        (99_999_999_999_999.5, "1e+14"),
        (123_456_789_012_345.0, "1.2345678901234e+14"),
        (0.0001, "0.0001"),
        (0.000_099_999_999_999_999_9, "0.0001"),
        (0.000_099_999, "9.9999e-05"),
        (0.1 + 0.2, "0.3"),
        (-0.0, "-0"),
        (f64::MIN, "-1.7976931348623e+308"),
        (5e-324, "4.9406564584125e-324"),
        (-f64::NAN, "nan"),
        (f64::NEG_INFINITY, "-infinity"),
    ] {
        assert_eq!(print(number), text);
    }
}

#[test]
fn reading_takes_a_whole_numeral_or_nothing() {
    for (text, number) in [
        (" +.5e1\n", 5.0),
        ("1.", 1.0),
        ("0x.8p1", 1.0),
        ("-INF", f64::NEG_INFINITY),
        ("0e99999999999999999999", 0.0),
    ] {
        assert_eq!(read(text).unwrap(), Some(number), "{text}");
    }
    for text in [
        "", ".", "1e", "1e+", "0x", "0x1p", "1 1", "--1", "1_0", "infinit",
    ] {
        assert_eq!(read(text).unwrap(), None, "{text}");
    }
    for text in ["1e309", "1e-400", "0x1p1024", "0x1p99999999999999999999"] {
        assert!(read(text).is_err(), "{text}");
    }
}

/// A number whose fifteenth digit is 5, or one of its two neighbours.
fn near_a_tie() -> impl Strategy<Value = f64> {
    let parts = (10_u64.pow(13)..10_u64.pow(14), -320..290, -1..=1_i64);
    parts.prop_map(|(digits, exponent, offset)| {
        let tie: f64 = format!("{digits}5e{exponent}").parse().unwrap();
        f64::from_bits(tie.to_bits().wrapping_add_signed(offset))
    })
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn what_is_printed_is_the_number_to_fourteen_digits(
        number in prop_oneof![prop::num::f64::NORMAL, -1e15..1e15, -1e-3..1e-3, near_a_tie()],
    ) {
        let rounded: f64 = format!("{number:.13e}").parse().unwrap();
        prop_assert_eq!(print(number).parse(), Ok(rounded));
    }

    #[test]
    fn decimal_and_hexadecimal_numerals_are_read_exactly(number in prop::num::f64::NORMAL) {
        let (fraction, exponent) = (number.to_bits() << 12 >> 12, (number.to_bits() << 1 >> 53) as i32 - 1023);
        prop_assert_eq!(read(&format!("{number:e}")).unwrap(), Some(number));
        prop_assert_eq!(read(&format!("0x1.{fraction:013x}p{exponent}")).unwrap(), Some(number.abs()));
    }
}
