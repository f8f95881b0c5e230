//! Where a null came from.
//!
//! A null fails far from where it was made. So this follows it backwards through the source: from a
//! variable to its value, from a parameter to the argument, from a call to what the method returns.
//! Each step looks at the parked fiber to check itself, and gives up where it cannot be sure.

mod call;
mod field;

use super::failed_call::MOST_SEARCHED;
use super::scene::{Expression, Scene};
use crate::Advice;
use crate::outline::{Definition, Kind, TermId, Variable};

impl Scene<'_> {
    /// Advice on `expression`, whose value was null.
    pub fn explain_null(&self, expression: &Expression) -> Advice {
        self.origin(expression).unwrap_or_else(|| {
            let Some(text) = expression.quote().filter(|&text| text != "null") else {
                return Advice::default();
            };
            Advice::new(format!(
                "Give it a value before this, or test for it: `if ({text} != null)`."
            ))
        })
    }

    fn origin(&self, expression: &Expression) -> Option<Advice> {
        self.hop()?;
        match expression.kind() {
            Kind::Variable(variable) => {
                self.null_variable(expression, &expression.outline[*variable])
            }
            Kind::Call(_) => self.null_result(expression),
            _ => None,
        }
    }

    fn null_variable(&self, read: &Expression, variable: &Variable) -> Option<Advice> {
        let (name, source) = (&variable.name, &read.outline.source);
        if self.is_declared_later(read, variable) {
            let keyword = if matches!(variable.definition, Definition::Class(_)) {
                "class"
            } else {
                "variable"
            };
            let help = format!(
                "A module runs from the top down, and a {keyword} is null until its \
                 declaration has run. Move the declaration of `{name}` above the code that \
                 uses it."
            );
            return Some(Advice::new(help).note(source, variable.span, "this has not run yet"));
        }
        match variable.definition {
            Definition::Field(_) => self.null_field(read, variable),
            Definition::Var(value) => self.null_var(read, variable, value),
            _ if !variable.assignments.is_empty() => None,
            Definition::Parameter(index) => self.null_parameter(read, variable, index),
            Definition::Loop(sequence) => self.null_element(&self.earlier(read, sequence)),
            Definition::Import => self.null_import(read, variable),
            _ => None,
        }
    }

    /// Spec: scope.forward-reference
    fn is_declared_later(&self, read: &Expression, variable: &Variable) -> bool {
        let outline = &read.outline;
        let top_level = self.depth_of(outline, variable.function);
        let is_above =
            top_level.is_some_and(|depth| self.calls[depth].site.end() <= variable.span.start());
        let is_never_null = match (variable.definition, variable.only_value()) {
            (Definition::Class(_), _) => variable.assignments.is_empty(),
            (_, Some(value)) => match &outline[value].kind {
                Kind::Call(call) => call.signature.starts_with("new("),
                kind => matches!(
                    kind,
                    Kind::Number(_) | Kind::String(_) | Kind::List(_) | Kind::Map(_)
                ),
            },
            _ => false,
        };
        let is_declared_here = !matches!(variable.definition, Definition::Elsewhere);
        variable.is_module_variable && is_declared_here && (is_above || is_never_null)
    }

    fn null_var(
        &self,
        read: &Expression,
        variable: &Variable,
        first: Option<TermId>,
    ) -> Option<Advice> {
        let (outline, name) = (&read.outline, &variable.name);
        let first = first.filter(|&it| !matches!(outline[it].kind, Kind::Null));
        // Of several values, the last one written before the use is the likeliest.
        let mut assigned = variable.assignments.iter().copied();
        let last = assigned.rfind(|&it| outline[it].span.end() <= read.span().start());
        if let Some(advice) = last
            .or(first)
            .and_then(|it| self.origin(&self.earlier(read, it)))
        {
            return Some(advice);
        }
        if first.is_some() {
            return None;
        }
        let mut others = outline
            .variables
            .iter()
            .filter(|it| it.name == *name && it.span > variable.span);
        let shadow = others.find(|it| {
            matches!(it.definition, Definition::Var(Some(_)))
                && outline
                    .outwards(it.function)
                    .any(|function| function == variable.function)
        });
        let advice = match (variable.assignments.is_empty(), shadow) {
            (true, Some(shadow)) => Advice::new(format!(
                "A second `var {name}` makes a new variable, which hides the first. Leave \
                 that `var` out."
            ))
            .note(&outline.source, shadow.span, "this is another variable"),
            (true, None) => Advice::new(format!(
                "`{name}` is never given a value. Start it with one: `var {name} = …`."
            )),
            (false, _) => Advice::new(format!(
                "`{name}` starts as null, and nothing has given it another value yet. Start it \
                 with one, `var {name} = …`, or test for null first."
            )),
        };
        Some(advice.note(&outline.source, variable.span, "it starts as null"))
    }

    fn null_parameter(
        &self,
        read: &Expression,
        parameter: &Variable,
        index: usize,
    ) -> Option<Advice> {
        if let Some(caller) = &read.context.caller
            && parameter.function == read.outline[read.term].function
        {
            return self.origin(&caller.operand(1 + index)?);
        }
        let depth = self.depth_of(&read.outline, parameter.function)?;
        let mut callers = self.calls.iter().enumerate().skip(depth + 1);
        let (user, _) = callers.find(|(_, frame)| !frame.closure.is_built_in())?;
        let mut call = self.awaited(user)?;
        call.context.is_stale = true;
        if user > depth + 1 {
            return self.null_given_to_block(read, parameter, index);
        }
        let argument = call.operand(1 + index)?;
        let (name, source) = (&parameter.name, &argument.outline.source);
        let advice = self.origin(&argument).unwrap_or_else(|| {
            Advice::new(format!(
                "The caller gave null for `{name}`. Pass a value, or test for null first."
            ))
        });
        Some(advice.note(source, argument.span(), format!("`{name}` comes from here")))
    }

    /// For the parameter of a block that a core method such as `each` has called.
    fn null_given_to_block(
        &self,
        read: &Expression,
        parameter: &Variable,
        index: usize,
    ) -> Option<Advice> {
        let block = read.outline[parameter.function].term?;
        let call = self.earlier(read, read.outline[block].parent?);
        let is_total = index == 0 && call.call()?.signature.starts_with("reduce(");
        let from_block = self.null_from_block(&call.with(block)).filter(|_| is_total);
        from_block.or_else(|| self.null_element(&call.operand(0)?))
    }

    /// Spec: modules.copy, modules.cycle
    fn null_import(&self, read: &Expression, variable: &Variable) -> Option<Advice> {
        let (name, here) = (&variable.name, read.outline.source.name());
        let is_running = |module: &str| {
            let mut closures = self.calls.iter().map(|frame| &frame.closure);
            closures.any(|it| it.is_top_level() && it.function.source.name() == module)
        };
        let mut modules = self.fiber.modules(MOST_SEARCHED).into_iter();
        modules.find(|&(module, _)| {
            let value = self.fiber.module_variable(module, name);
            module != here && value.is_some_and(|value| !value.is_null() || is_running(module))
        })?;
        let help = format!(
            "An import copies the value that a variable has at that moment, and its module \
             had not set `{name}` yet. If two modules import each other, move one `import` \
             below the declarations, or into the method that needs it."
        );
        Some(Advice::new(help).note(
            &read.outline.source,
            variable.span,
            "imported while it was null",
        ))
    }
}
