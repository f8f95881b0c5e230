//! Learns what several texts have in common, and checks that another text has it too.
//!
//! The texts are the outputs of one program, run with different clocks, seeds and map orders. At
//! first every fact about the first text is believed: how many lines it has, which line stands at
//! each distance from its start and from its end, and how often each line occurs. Each further text
//! strikes out the facts that are not true of it. The same is done with words, so that a total is
//! still checked when it shares its line with a time.

use std::collections::HashMap;

use crate::text::{counted, excerpt};

/// A text, as its lines.
pub(super) type Text = [Vec<u8>];

/// The facts that have been true of every text so far.
pub(super) struct Constants<'a> {
    lines: Facts<'a>,
    words: Facts<'a>,
}

impl<'a> Constants<'a> {
    pub fn of(first: &'a Text) -> Constants<'a> {
        Constants {
            lines: Facts::of("line", lines(first)),
            words: Facts::of("word", words(first)),
        }
    }

    /// Strikes out what is not true of `text`.
    pub fn admit(&mut self, text: &Text) {
        self.lines.admit(&lines(text));
        self.words.admit(&words(text));
    }

    /// Keeps only what is known of the start, for when a text may go on in any way.
    pub fn forget_the_end(&mut self) {
        self.lines.forget_the_end();
        self.words.forget_the_end();
    }

    /// Keeps only the lines before the first that has varied, and those after the last.
    pub fn forget_the_middle(&mut self) {
        self.lines.forget_the_middle();
        self.words = Facts::default();
    }

    /// How many facts are left. The number falls whenever a text teaches something new.
    pub fn len(&self) -> usize {
        self.lines.len() + self.words.len()
    }

    /// A fact that is not true of `text`, in words.
    pub fn objection(&self, text: &Text) -> Option<String> {
        let in_words = || self.words.objection(&words(text));
        self.lines.objection(&lines(text)).or_else(in_words)
    }

    /// Whether `start` could be the start of a text that raises no objection.
    pub fn may_start_with(&self, start: &Text) -> bool {
        let mut pairs = self.lines.from_start.iter().zip(start);
        pairs.all(|(constant, line)| constant.is_none_or(|constant| constant == line))
    }
}

fn lines(text: &Text) -> Vec<&[u8]> {
    text.iter().map(Vec::as_slice).collect()
}

/// A number is one word however it is written, as in `-1.5e+20`.
fn words(text: &Text) -> Vec<&[u8]> {
    let separates =
        |byte: &u8| byte.is_ascii() && !byte.is_ascii_alphanumeric() && !b".+-".contains(byte);
    let words = text.iter().flat_map(|line| line.split(separates));
    words.filter(|word| !word.is_empty()).collect()
}

/// What is known of a text's pieces, which are either its lines or its words.
#[derive(Default)]
struct Facts<'a> {
    /// What a piece is called.
    noun: &'static str,
    count: Option<usize>,
    /// The piece at each distance from the start, or `None` where it has varied.
    from_start: Vec<Option<&'a [u8]>>,
    from_end: Vec<Option<&'a [u8]>>,
    /// The pieces that have always occurred equally often, wherever they stood.
    tally: HashMap<&'a [u8], usize>,
}

impl<'a> Facts<'a> {
    fn of(noun: &'static str, pieces: Vec<&'a [u8]>) -> Facts<'a> {
        Facts {
            noun,
            count: Some(pieces.len()),
            from_start: pieces.iter().copied().map(Some).collect(),
            from_end: pieces.iter().rev().copied().map(Some).collect(),
            tally: tally(&pieces),
        }
    }

    fn admit(&mut self, pieces: &[&[u8]]) {
        self.count = self.count.filter(|&count| count == pieces.len());
        strike_out(&mut self.from_start, pieces.iter());
        strike_out(&mut self.from_end, pieces.iter().rev());
        let found = tally(pieces);
        self.tally
            .retain(|&piece, count| found.get(piece) == Some(count));
    }

    fn forget_the_end(&mut self) {
        self.count = None;
        self.from_end.clear();
        self.tally.clear();
    }

    fn forget_the_middle(&mut self) {
        for places in [&mut self.from_start, &mut self.from_end] {
            places.truncate(places.iter().take_while(|it| it.is_some()).count());
        }
        self.count = None;
        self.tally.clear();
    }

    fn len(&self) -> usize {
        let places = self.from_start.iter().chain(&self.from_end).flatten();
        self.count.iter().count() + places.count() + self.tally.len()
    }

    fn objection(&self, pieces: &[&[u8]]) -> Option<String> {
        let noun = self.noun;
        if let Some((number, piece)) = first_unmet(&self.from_start, pieces.iter()) {
            return Some(format!("{noun} {number} was always `{}`", excerpt(piece)));
        }
        if let Some(count) = self.count.filter(|&count| count != pieces.len()) {
            return Some(format!("the output always had {}", counted(count, noun)));
        }
        if let Some((number, piece)) = first_unmet(&self.from_end, pieces.iter().rev()) {
            let piece = excerpt(piece);
            return Some(format!("{noun} {number} from the end was always `{piece}`"));
        }
        // One too many may be a coincidence, such as a random number that equals a fixed one.
        let found = tally(pieces);
        let is_lacking = |&(&piece, count): &(&&[u8], &usize)| found.get(piece) < Some(count);
        let (piece, &count) = self.tally.iter().filter(is_lacking).min()?;
        let (piece, times) = (excerpt(piece), counted(count, "time"));
        Some(format!("the {noun} `{piece}` always occurred {times}"))
    }
}

fn tally<'a>(pieces: &[&'a [u8]]) -> HashMap<&'a [u8], usize> {
    let mut tally = HashMap::new();
    for &piece in pieces {
        *tally.entry(piece).or_default() += 1;
    }
    tally
}

fn strike_out<'p>(places: &mut [Option<&[u8]>], mut pieces: impl Iterator<Item = &'p &'p [u8]>) {
    for place in places {
        if *place != pieces.next().copied() {
            *place = None;
        }
    }
}

/// The first constant that `pieces` do not have in its place, and that place, counted from 1.
fn first_unmet<'a, 'p>(
    places: &[Option<&'a [u8]>],
    mut pieces: impl Iterator<Item = &'p &'p [u8]>,
) -> Option<(usize, &'a [u8])> {
    (1..).zip(places).find_map(|(number, &place)| {
        let found = pieces.next().copied();
        Some((number, place.filter(|&wanted| Some(wanted) != found)?))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// In each text, `|` ends a line.
    fn objection(samples: &[&str], candidate: &str) -> Option<String> {
        let text = |text: &str| Vec::from_iter(text.split('|').map(Vec::from));
        let first = text(samples[0]);
        let mut constants = Constants::of(&first);
        for sample in samples {
            constants.admit(&text(sample));
        }
        constants.objection(&text(candidate))
    }

    #[test]
    fn only_the_words_that_varied_are_free() {
        let samples = ["sum 6 in 0.001 s|done", "sum 6 in 20 s|done"];
        let objection = |candidate| objection(&samples, candidate);
        assert_eq!(objection("sum 6 in 1e-05 s|done"), None);
        let wrong_word = objection("sum 7 in 20 s|done");
        assert_eq!(wrong_word.unwrap(), "word 2 was always `6`");
        let wrong_line = objection("sum 6 in 20 s|gone");
        assert_eq!(wrong_line.unwrap(), "line 2 was always `done`");
        let extra_line = objection("sum 6 in 20 s|done|more");
        assert_eq!(extra_line.unwrap(), "the output always had 2 lines");
    }

    #[test]
    fn what_only_moved_must_still_be_there() {
        let samples = ["a|b|c", "b|c|a", "c|a|b"];
        assert_eq!(objection(&samples, "c|b|a"), None);
        let lost = objection(&samples, "c|c|a");
        assert_eq!(lost.unwrap(), "the line `b` always occurred 1 time");
    }

    #[test]
    fn both_ends_are_held_when_the_length_varies() {
        let samples = ["start|x|end", "start|end", "start|x|x|x|end"];
        assert_eq!(objection(&samples, "start|x|x|end"), None);
        let moved = objection(&samples, "start|end|x");
        assert_eq!(moved.unwrap(), "line 1 from the end was always `end`");
    }
}
