//! The lint for a call that is sure to find no method.
//!
//! It needs to be sure of the receiver's class, and of all that the class inherits. So it knows
//! literals, classes, the instances that constructors make, and variables that only ever hold one
//! of those. It knows nothing of a parameter, a field or an imported class.

use std::rc::Rc;

use wren_diagnostics::{Code, Diagnostic};
use wren_parser::ast::MethodKind;

use crate::outline::{Call, ClassId, Definition, Form, Kind, Outline, TermId};
use crate::{ClassFacts, MissingMethod, Receiver, class, name_of};

/// A class with a longer line of superclasses is taken to be unknown.
const MOST_ANCESTORS: usize = 64;

pub(super) fn find<'a>(
    outline: &'a Outline,
    core: &'a [Rc<ClassFacts>],
) -> impl Iterator<Item = Diagnostic> {
    let known = Known::new(outline, core);
    outline
        .calls()
        .filter_map(move |(term, call)| known.check(term, call))
}

/// What is certain about a source's classes and expressions.
struct Known<'a> {
    outline: &'a Outline,
    core: &'a [Rc<ClassFacts>],
    /// For each class that the source declares, its members, if all its ancestors are known.
    classes: Vec<Option<Rc<ClassFacts>>>,
    /// For each expression, what its value is sure to be.
    values: Vec<Option<Receiver>>,
    /// For each class, whether the source makes an instance of that very class.
    is_instantiated: Vec<bool>,
    /// For each class, whether the source has a subclass of it.
    is_inherited: Vec<bool>,
    module_variables: Vec<&'a str>,
    /// Whether the source tries a fiber, which may then be meant to fail.
    catches_errors: bool,
}

impl<'a> Known<'a> {
    fn new(outline: &'a Outline, core: &'a [Rc<ClassFacts>]) -> Known<'a> {
        let module_variables = outline.variables.iter().filter(|it| it.is_module_variable);
        let mut known = Known {
            outline,
            core,
            classes: Vec::new(),
            values: Vec::new(),
            is_instantiated: vec![false; outline.classes.len()],
            is_inherited: vec![false; outline.classes.len()],
            module_variables: module_variables.map(|it| it.name.as_str()).collect(),
            catches_errors: outline
                .calls()
                .any(|(_, it)| name_of(&it.signature) == "try"),
        };
        let mut fields = vec![Vec::new(); outline.classes.len()];
        for variable in &outline.variables {
            if let Definition::Field(class) = variable.definition {
                fields[class.0].push(variable.name.clone());
            }
        }
        for (index, fields) in fields.into_iter().enumerate() {
            let facts = known.class_facts(ClassId(index), fields);
            known.classes.push(facts.map(Rc::new));
        }
        for index in 0..outline.terms.len() {
            let value = known.value(TermId(index));
            known.values.push(value);
        }
        known
    }

    fn class_facts(&mut self, id: ClassId, fields: Vec<String>) -> Option<ClassFacts> {
        let class = &self.outline[id];
        let superclass = match class.superclass {
            Some(term) => {
                if let Some(superclass) = self.outline.class_named(term) {
                    self.is_inherited[superclass.0] = true;
                }
                self.class_named(term)?
            }
            None => class::find(self.core, "Object")?.clone(),
        };
        let signatures = |kinds: &[MethodKind]| {
            let methods = class.methods.iter().filter(|it| kinds.contains(&it.kind));
            methods.map(|method| method.signature.clone()).collect()
        };
        (superclass.lineage().count() < MOST_ANCESTORS).then(|| ClassFacts {
            name: self.outline.class_name(id).to_owned(),
            superclass: Some(superclass),
            methods: signatures(&[MethodKind::Instance]),
            statics: signatures(&[MethodKind::Static, MethodKind::Constructor]),
            constructors: signatures(&[MethodKind::Constructor]),
            fields,
            ..ClassFacts::default()
        })
    }

    fn class_named(&self, term: TermId) -> Option<Rc<ClassFacts>> {
        let variable = self.outline.variable(term)?;
        match variable.definition {
            _ if !variable.assignments.is_empty() => None,
            Definition::Class(class) => self.classes.get(class.0)?.clone(),
            Definition::Elsewhere => class::find(self.core, &variable.name).cloned(),
            _ => None,
        }
    }

    /// What `term` is sure to be, given the expressions before it.
    fn value(&mut self, term: TermId) -> Option<Receiver> {
        let outline = self.outline;
        let core_class = match &outline[term].kind {
            Kind::Null => "Null",
            Kind::Bool(_) => "Bool",
            Kind::Number(_) => "Num",
            Kind::String(_) | Kind::Interpolation(_) => "String",
            Kind::List(_) => "List",
            Kind::Map(_) => "Map",
            Kind::Variable(variable) => {
                let Some(value) = outline[*variable].only_value() else {
                    return self.class_named(term).map(Receiver::Class);
                };
                // `var log = null` or `false` is often a switch, with each use behind an `if`.
                let is_switch = matches!(outline[value].kind, Kind::Null | Kind::Bool(_));
                return self.values.get(value.0)?.clone().filter(|_| !is_switch);
            }
            Kind::Call(call) if call.form == Form::Plain => return self.result(call),
            _ => return None,
        };
        self.instance_of(core_class)
    }

    fn result(&mut self, call: &Call) -> Option<Receiver> {
        let receiver = self.values.get(call.receiver.0)?.clone()?;
        let (class, signature) = (receiver.class(), call.signature.as_str());
        match (&receiver, class.name.as_str(), signature) {
            (Receiver::Class(class), ..) if class.constructors.contains(&call.signature) => {
                if let Some(declared) = self.outline.class_named(call.receiver) {
                    self.is_instantiated[declared.0] = true;
                }
                Some(Receiver::Instance(class.clone()))
            }
            _ if !class.is_library => None,
            (Receiver::Class(_), name @ ("List" | "Map"), "new()" | "filled(_,_)")
            | (Receiver::Class(_), name @ ("Fn" | "Fiber"), "new(_)") => self.instance_of(name),
            (Receiver::Class(_), ..) => None,
            (_, "Num", "..(_)" | "...(_)") => self.instance_of("Range"),
            (_, "List" | "Range" | "String", "map(_)") => self.instance_of("MapSequence"),
            (_, "List" | "Range" | "String", "where(_)") => self.instance_of("WhereSequence"),
            (_, "String", "split(_)") | (_, _, "toList") => self.instance_of("List"),
            _ => None,
        }
    }

    fn instance_of(&self, core_class: &str) -> Option<Receiver> {
        class::find(self.core, core_class)
            .cloned()
            .map(Receiver::Instance)
    }

    /// What the method of `call` is looked for on, if that is certain.
    fn receiver(&self, term: TermId, call: &Call) -> Option<Receiver> {
        let outline = self.outline;
        if !matches!(outline[call.receiver].kind, Kind::This) {
            return self.values[call.receiver.0].clone();
        }
        let (id, method) = outline.method_around(outline[term].function)?;
        let class = self.classes[id.0].clone()?;
        match (method.kind, call.form) {
            (MethodKind::Instance | MethodKind::Constructor, Form::Super) => {
                class.superclass.clone().map(Receiver::Instance)
            }
            (_, Form::Super) => None,
            (MethodKind::Static, _) => Some(Receiver::Class(class)),
            // A class may call a method that only its subclasses have, and they may be in another
            // module. So there has to be a sign that it is not such a class.
            _ => {
                let name = name_of(&call.signature);
                let is_concrete = self.is_instantiated[id.0]
                    || name == "self"
                    || class.fields.contains(&format!("_{name}"))
                    || (method.kind == MethodKind::Constructor && call.signature.ends_with("=(_)"));
                (is_concrete && !self.is_inherited[id.0]).then_some(Receiver::Instance(class))
            }
        }
    }

    fn check(&self, term: TermId, call: &Call) -> Option<Diagnostic> {
        let (outline, signature) = (self.outline, call.signature.as_str());
        let receiver = self.receiver(term, call)?;
        // The core's private methods differ from one implementation to the next.
        let is_private = receiver.class().is_library && name_of(signature).ends_with('_');
        let is_answered = match signature.strip_prefix("init ") {
            Some(constructor) => receiver.class().all_constructors().contains(&constructor),
            None => receiver.signatures(self.core).any(|it| it == signature),
        };
        if is_private || is_answered || self.is_meant_to_fail(term) {
            return None;
        }
        let metaclass = if matches!(receiver, Receiver::Class(_)) {
            " metaclass"
        } else {
            ""
        };
        let message = format!(
            "{}{metaclass} does not implement '{signature}'.",
            receiver.class().name
        );
        let finding = Diagnostic::new(Code::UnansweredCall, message, &outline.source, call.site);
        let missing = MissingMethod::new(&receiver, signature, self.core);
        let advice = missing.at(outline, term, &self.module_variables).advice();
        Some(
            advice
                .unwrap_or_default()
                .add_to(finding.with_label("this fails if it runs")),
        )
    }

    fn is_meant_to_fail(&self, term: TermId) -> bool {
        let outline = self.outline;
        let block = outline[outline[term].function].term;
        let call = block.and_then(|block| outline.call(outline[block].parent?));
        self.catches_errors && call.is_some_and(|it| outline.quote(it.receiver) == Some("Fiber"))
    }
}
