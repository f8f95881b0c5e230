//! Writes the report as JSON. `docs/conformance.md` describes the fields.

use serde_json::{Value, json};

use super::{Column, Report, Status, Tally, Test, progress};
use crate::conform::causes::Cause;
use crate::feature::Feature;

pub(super) fn render(report: &Report) -> String {
    let implementations = report.columns.iter().map(|it| implementation(report, it));
    let document = json!({
        "version": 1,
        "suite": report.suite.version,
        "level": report.level,
        "ok": report.all_agree(),
        "implementations": implementations.collect::<Value>(),
    });
    format!("{document:#}\n")
}

fn implementation(report: &Report, column: &Column) -> Value {
    let results = report.results(column);
    let tests = results
        .iter()
        .map(|&(test, status)| result(report, column, test, status));
    let mut entry = json!({
        "name": column.implementation.name(),
        "summary": Tally::of(&results),
    });
    if let Some(goal) = report.suite.goal {
        let stages = progress::tallies(&results, goal).map(|(stage, tally)| {
            json!({ "stage": stage.number(), "title": stage.to_string(), "summary": tally })
        });
        let next = progress::simplest_failure(&results);
        entry["stages"] = stages.collect();
        entry["next"] = json!(next.map(|(test, _)| &test.name));
    }
    let sections = column.causes(&results);
    let causes = sections
        .iter()
        .flat_map(|it| it.leading.iter().chain(&it.others));
    entry["causes"] = causes.map(cause).collect();
    entry["tests"] = tests.collect();
    entry
}

fn cause(cause: &Cause) -> Value {
    let names = cause.tests.iter().map(|(test, _)| test.name.as_str());
    json!({ "kind": cause.trouble.name(), "clue": cause.clue, "tests": names.collect::<Value>() })
}

fn result(report: &Report, column: &Column, test: &Test, status: Status) -> Value {
    let mut result = json!({
        "name": test.name,
        "chapter": test.chapter(),
        "rule": test.annotations.rule,
        "stage": test.stage().number(),
        "features": test.features().iter().map(Feature::name).collect::<Value>(),
        "status": status.name(),
    });
    if let Some(reason) = status.reason() {
        result["reason"] = reason.into();
    }
    if let Some(failure) = status.failure() {
        result["failure"] = failure.to_json(&report.repeat_command(column, test));
    }
    result
}
