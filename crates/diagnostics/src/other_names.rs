//! What to write in Wren for a name from another language. The names are in `other_names.txt`.
//!
//! The same slip shows at different stages. `len(list)` is a syntax error at the top level and a
//! missing method inside a class, and `Math.floor(n)` is an undefined variable. So the table is
//! here, where every stage can reach it.

use std::collections::HashMap;
use std::sync::LazyLock;

/// What to write in Wren instead of `name`, a name or a signature that was looked up on `owner`.
///
/// The owner is a class such as `List`, `static:Num` for the class itself, `Math` or the like,
/// `function` or `variable`. The advice spells the receiver as `receiver`.
///
/// ```
/// let advice = wren_diagnostics::in_wren("List", "push", "birds");
/// assert_eq!(advice.as_deref(), Some("Write `birds.add(item)`."));
/// ```
pub fn in_wren(owner: &str, name: &str, receiver: &str) -> Option<String> {
    static TABLE: LazyLock<Table> = LazyLock::new(|| read(include_str!("other_names.txt")));
    let advice = TABLE.get(owner)?.get(name)?;
    Some(advice.replace('$', name).replace('@', receiver))
}

/// Advice by owner, and then by name.
type Table = HashMap<&'static str, HashMap<&'static str, &'static str>>;

fn read(text: &'static str) -> Table {
    let mut table = Table::new();
    let (mut owners, mut names) = ("", "");
    for line in text.lines().filter(|line| !line.starts_with('#')) {
        if let Some(advice) = line.strip_prefix("    ") {
            for owner in owners.split(' ') {
                let rows = names.split(' ').map(|name| (name, advice));
                table.entry(owner).or_default().extend(rows);
            }
        } else if let Some(heading) = line.strip_prefix("== ") {
            owners = heading;
        } else {
            names = line;
        }
    }
    table
}
