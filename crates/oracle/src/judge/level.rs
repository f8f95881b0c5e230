//! How strictly runs are compared, and the names by which users choose.

use std::str::FromStr;

use serde::Serialize;

/// How much has to agree. Each level includes the one before.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Level {
    /// Standard output, and whether the run succeeded.
    Output,
    /// Also the lines on which errors are reported.
    Lines,
    /// Also the messages of runtime errors, and exit codes.
    #[default]
    Full,
}

impl Level {
    /// The name by which users choose this level.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Level::Output => "output",
            Level::Lines => "lines",
            Level::Full => "full",
        }
    }

    pub(crate) fn description(self) -> &'static str {
        match self {
            Level::Output => "output and success",
            Level::Lines => "output, success and error lines",
            Level::Full => "output, error lines, messages and exit codes",
        }
    }
}

impl FromStr for Level {
    type Err = String;

    fn from_str(name: &str) -> Result<Level, String> {
        let mut levels = [Level::Output, Level::Lines, Level::Full].into_iter();
        let found = levels.find(|level| level.name() == name);
        found.ok_or_else(|| "the levels are output, lines and full".to_owned())
    }
}
