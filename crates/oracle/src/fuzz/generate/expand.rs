//! Expands the grammar into a random program. The text is rough, with parentheses around every
//! expression, and is tidied later.
//!
//! It starts from the profile's rule, chooses one of its templates, and fills each hole in the same
//! way.

use std::collections::HashMap;
use std::iter::repeat_n;

use wren_diagnostics::Source;

use super::dice::Dice;
use super::grammar::{Piece, RULES, Reach, Rule, RuleKind, Template};
use super::scope::{Scopes, Variable};
use crate::feature::Feature;

/// The chance, in percent, of choosing a template that nests, at each depth. Below those it is
/// zero.
const NESTED_EXPRESSION: &[u64] = &[85, 45, 20];
const NESTED_STATEMENT: &[u64] = &[55, 25];

/// How often a part of a program is made afresh because it uses an unwanted feature.
const MAX_RETRIES: usize = 40;

/// A program from the rule `start`, whose template must be a list of parts, one on each line. All
/// but the last are repeated `size` times. Returns `None` if a part cannot do `without` those features.
pub(super) fn program(
    start: &str,
    size: usize,
    without: &[Feature],
    dice: &mut Dice,
) -> Option<String> {
    let mut expander = Expander {
        dice,
        scopes: Scopes::new(),
        names_used: HashMap::new(),
        open_rules: Vec::new(),
    };
    let template = expander.choose(&RULES[start]);
    let lines = template.pieces.split(|it| matches!(it, Piece::EndOfLine));
    let lines: Vec<_> = lines.collect();
    let (last, repeated) = lines.split_last()?;
    let parts = repeat_n(repeated, size).flatten().chain([last]);
    parts.map(|part| expander.part(part, without)).collect()
}

struct Expander<'a> {
    dice: &'a mut Dice,
    scopes: Scopes,
    /// How many names have been made from each label.
    names_used: HashMap<&'static str, usize>,
    open_rules: Vec<RuleKind>,
}

/// What is known while one template is being filled.
#[derive(Default)]
struct Filling {
    labels: HashMap<&'static str, String>,
    /// Variables that are not in scope yet, each with where its scope starts and its block's depth.
    waiting: Vec<(Reach, usize, Variable)>,
}

impl Expander<'_> {
    fn part(&mut self, pieces: &[Piece], without: &[Feature]) -> Option<String> {
        let before = self.scopes.clone();
        (0..MAX_RETRIES).find_map(|_| {
            self.scopes = before.clone();
            let mut filling = Filling::default();
            let text: String = pieces
                .iter()
                .map(|it| self.fill(it, &mut filling))
                .collect();
            let is_unwanted = Feature::any_in(without, &Source::new("", text.as_str()), 0);
            (!is_unwanted).then_some(text + "\n")
        })
    }

    fn rule(&mut self, name: &str) -> String {
        let rule = &RULES[name];
        let template = self.choose(rule);
        self.open_rules.push(rule.kind);
        let mut filling = Filling::default();
        let pieces = template.pieces.iter();
        let text: String = pieces.map(|piece| self.fill(piece, &mut filling)).collect();
        self.bring_into_scope(Reach::NextLine, &mut filling);
        self.open_rules.pop();
        match rule.kind {
            RuleKind::Expression => format!("({text})"),
            RuleKind::Statement | RuleKind::Text => text,
        }
    }

    fn choose(&mut self, rule: &'static Rule) -> &'static Template {
        let depth = self
            .open_rules
            .iter()
            .filter(|&&it| it == rule.kind)
            .count();
        let chance_of_nesting = match rule.kind {
            RuleKind::Expression => NESTED_EXPRESSION.get(depth),
            RuleKind::Statement => NESTED_STATEMENT.get(depth),
            RuleKind::Text => None,
        };
        let nests = chance_of_nesting.is_some_and(|&percent| self.dice.chance(percent));
        let usable = rule.templates.iter().filter(|it| self.can_fill(it));
        let (simple, nested): (Vec<_>, Vec<_>) = usable.partition(|it| it.is_simple);
        let choices = if nests && !nested.is_empty() {
            nested
        } else {
            simple
        };
        let tickets: Vec<_> = choices
            .iter()
            .flat_map(|&it| repeat_n(it, it.weight))
            .collect();
        self.dice.pick::<&Template>(&tickets)
    }

    fn can_fill(&self, template: &Template) -> bool {
        template.pieces.iter().all(|piece| match piece {
            Piece::Remember(_, hole) => self.has_variable_for(hole),
            _ => self.has_variable_for(piece),
        })
    }

    fn has_variable_for(&self, piece: &Piece) -> bool {
        !matches!(piece, Piece::Variable(kind) if self.scopes.offers(kind).is_empty())
    }

    fn fill(&mut self, piece: &Piece, filling: &mut Filling) -> String {
        match *piece {
            Piece::Text(text) => text.to_owned(),
            Piece::Rule(name) => self.rule(name),
            Piece::Variable(kind) => (*self.dice.pick(&self.scopes.offers(kind))).to_owned(),
            Piece::Label(label) => self.name(label, filling),
            Piece::Declare(label, kind, reach) => {
                let name = self.name(label, filling);
                self.declare(
                    Variable {
                        name: name.clone(),
                        kind,
                    },
                    reach,
                    filling,
                );
                name
            }
            Piece::Remember(label, ref hole) => {
                let text = self.fill(hole, filling);
                filling.labels.insert(label, text.clone());
                text
            }
            Piece::Open(kind) => {
                self.scopes.open(kind);
                self.bring_into_scope(Reach::NextBlock, filling);
                "{".to_owned()
            }
            Piece::Close => {
                self.scopes.close();
                "}".to_owned()
            }
            Piece::EndOfLine => {
                self.bring_into_scope(Reach::NextLine, filling);
                "\n".to_owned()
            }
        }
    }

    /// Makes a new name from `label`: `total`, then `total2`, and so on. This way no variable
    /// shadows another by accident.
    fn name(&mut self, label: &'static str, filling: &mut Filling) -> String {
        let new_name = || {
            let used = self.names_used.entry(label).or_default();
            *used += 1;
            match *used {
                1 => label.to_owned(),
                number => format!("{label}{number}"),
            }
        };
        filling.labels.entry(label).or_insert_with(new_name).clone()
    }

    fn declare(&mut self, variable: Variable, reach: Reach, filling: &mut Filling) {
        let depth = self.scopes.depth();
        match reach {
            Reach::ThisBlock => self.scopes.declare(variable),
            Reach::Class => self.scopes.declare_field(variable),
            Reach::NextLine => filling.waiting.push((reach, depth, variable)),
            Reach::NextBlock => filling.waiting.push((reach, depth + 1, variable)),
        }
    }

    fn bring_into_scope(&mut self, reach: Reach, filling: &mut Filling) {
        let here = (reach, self.scopes.depth());
        for (_, _, variable) in filling.waiting.extract_if(.., |it| (it.0, it.1) == here) {
            self.scopes.declare(variable);
        }
    }
}
