//! Differential fuzzing: runs generated programs on the oracle and on another implementation, and
//! turns each difference into a small annotated test.
//!
//! | Step | Module |
//! |---|---|
//! | Make programs that any correct implementation runs alike | `generate`, `print` |
//! | Run them on both, and see which differ | `survey`, `difference` |
//! | Choose which to shrink, and drop duplicates | `triage`, `construct` |
//! | Make one small | `shrink` |
//! | Name the rule that it breaks | `blame` |
//! | Save it as a test | `annotated`, `finding` |
//!
//! `user_file` starts at the fourth step, with a program that someone wrote.

mod annotated;
mod blame;
mod construct;
mod difference;
mod finding;
mod generate;
mod print;
mod shrink;
mod survey;
#[cfg(test)]
mod tests;
mod triage;
mod user_file;

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use wren_diagnostics::{Ink, printable};

use crate::conform::Format;
use crate::error::{Error, Result};
use crate::feature::Feature;
use crate::implementation::Implementation;
use crate::judge::Level;
use crate::parallel::Workers;
use crate::style::Style;
use crate::text::counted;
use difference::Harness;
pub use finding::Finding;
pub use generate::Profile;
use generate::{Generated, Series};
use survey::Tally;
pub use user_file::{Shrunk, shrink};

/// Which programs to try, and how hard to work on those that differ.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Campaign {
    /// Chooses one of the endless series of programs. The default is 1.
    pub seed: u64,
    /// How many of them to run. The default is 1,000.
    pub count: u64,
    /// How much has to agree.
    pub level: Level,
    /// The most tests to write. The default is 20.
    pub max_findings: usize,
    /// The longest to spend on shrinking one program. The default is 30 seconds.
    pub shrink_time: Duration,
    /// The kinds of program, which take turns. The default is [`Profile::General`] alone.
    pub profiles: Vec<Profile>,
    /// How many times as long as usual each program is, up to [`Campaign::MAX_SIZE`].
    pub size: usize,
    /// Features that no program may use.
    pub without: Vec<Feature>,
}

impl Default for Campaign {
    fn default() -> Campaign {
        Campaign {
            seed: 1,
            count: 1000,
            level: Level::default(),
            max_findings: 20,
            shrink_time: Duration::from_secs(30),
            profiles: vec![Profile::General],
            size: 1,
            without: Vec::new(),
        }
    }
}

impl Campaign {
    /// The greatest size. Few longer programs would be free of caveats.
    pub const MAX_SIZE: usize = 20;

    /// Compares `implementation` with the oracle, and saves a test in `folder` for each fault.
    pub fn run(
        &self,
        implementation: &Implementation,
        folder: &Path,
        workers: Workers,
    ) -> Result<Findings> {
        let series = Series::new(self)?;
        // If the folder cannot be made, say so now and not after a long search.
        fs::create_dir_all(folder).map_err(Error::writing(folder))?;
        let harness = Harness::new(implementation, self.level);
        let survey = survey::survey(&series, self.count, &harness, workers)?;
        let mut saved = Vec::new();
        triage::triage(&survey, &series, &harness, workers, |finding| {
            saved.push((finding.save_in(folder)?, finding));
            Ok(())
        })?;
        Ok(Findings {
            campaign: self.clone(),
            implementation: implementation.clone(),
            profiles_used: series.profiles,
            tally: survey.tally,
            saved,
        })
    }

    /// Saves the programs in `folder` as annotated tests, and runs no other implementation.
    pub fn export(&self, folder: &Path) -> Result<()> {
        let series = Series::new(self)?;
        for number in 1..=self.count {
            let Generated { program, seen, .. } = series.program(number)?;
            let profile = series.profile(number);
            let test = annotated::tests_of(&program, &seen, "", &series.oracle(profile)).next();
            let test = test.unwrap_or_else(|| annotated::skipped(&program));
            let kind = match profile {
                Profile::General => "program",
                _ => profile.name(),
            };
            let stem = format!("seed_{}_{kind}_{number}", self.seed);
            finding::save_new(folder, &stem, &test)?;
        }
        Ok(())
    }
}

/// What a [`Campaign`] found.
#[derive(Debug)]
pub struct Findings {
    campaign: Campaign,
    implementation: Implementation,
    profiles_used: Vec<Profile>,
    tally: Tally,
    saved: Vec<(PathBuf, Finding)>,
}

impl Findings {
    /// Whether no program differed.
    pub fn all_agree(&self) -> bool {
        self.tally.differed == 0
    }

    /// Each finding and then the totals, as text; in colour if `format` asks for that.
    pub fn render(&self, format: Format) -> String {
        let style = style_of(format);
        let describe = |(path, finding): &(PathBuf, Finding)| {
            finding.describe(Some(path), &self.implementation, self.campaign.level, style) + "\n"
        };
        let details: String = self.saved.iter().map(describe).collect();
        let Tally { run, differed } = self.tally;
        let totals = format!(
            "{} from seed {}, {differed} different, {}",
            counted(run as usize, "program"),
            self.campaign.seed,
            counted(self.saved.len(), "finding"),
        );
        let ink = if self.all_agree() {
            Ink::Green
        } else {
            Ink::Red
        };
        let name = printable(self.implementation.name());
        format!(
            "{details}{}{name}: {}\n",
            self.remarks(),
            style.paint(ink, &totals)
        )
    }

    fn remarks(&self) -> String {
        let remarks = [
            (
                self.tally.run < self.campaign.count,
                "So many programs hung that the rest were not run.\n",
            ),
            (
                self.saved.is_empty() && !self.all_agree(),
                "No program differed when it was run again: the implementation is erratic, or slow.\n",
            ),
            (
                self.saved.len() == self.campaign.max_findings,
                "That is as many findings as --max-findings allows; there may be more.\n",
            ),
        ];
        let profiles = self.campaign.profiles.iter();
        let unused = profiles.filter(|it| !self.profiles_used.contains(it));
        let unused = unused.map(|it| {
            format!(
                "The profile {} needs a feature that is left out.\n",
                it.name()
            )
        });
        let remarks = remarks.iter().filter(|it| it.0).map(|it| it.1.to_owned());
        unused.chain(remarks).collect()
    }
}

fn style_of(format: Format) -> Style {
    match format {
        Format::TextInColor => Style::Color,
        _ => Style::Plain,
    }
}
