//! One row of the table: a family type, checked at all of its sizes.

use std::{
    any,
    fmt::Debug,
    sync::{Arc, Mutex},
};

use combirank_conformance::{Check, Report, isolated};
use combirank_core::{Error, RankedFamily};
use rayon::prelude::*;

use super::{Checked, Depth, Sizes, probes};

pub(super) struct Row {
    pub(super) name: &'static str,
    /// The crate that defines the type.
    pub(super) package: String,
    pub(super) run: Box<dyn Fn(Depth, u64) -> Outcome>,
}

/// What was checked, and the first failure.
type Outcome = (Tally, Option<String>);

#[derive(Clone, Copy, Default)]
pub(super) struct Tally {
    pub(super) listed: Amount,
    pub(super) probed: Amount,
    /// The probed positions that were compared with the paper's routines.
    pub(super) by_paper: u64,
    /// The length of the largest count.
    pub(super) max_bits: u64,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Amount {
    pub(super) sizes: u64,
    pub(super) positions: u64,
}

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Listed,
    Swept,
    Large,
}

impl<F, S> Checked<F, S>
where
    F: RankedFamily<Item: Debug + PartialEq> + 'static,
    S: Clone + Debug + Send + Sync + 'static,
{
    /// The row, whose name and crate are read from the type's path.
    pub(super) fn row(self) -> Row {
        let path = any::type_name::<F>().split('<').next().unwrap_or_default();
        let checked = Arc::new(self);
        Row {
            name: path.rsplit("::").next().unwrap_or_default(),
            package: path.split("::").next().unwrap_or_default().replace('_', "-"),
            run: Box::new(move |depth, seed| checked.run(depth, seed)),
        }
    }

    fn run(self: &Arc<Self>, depth: Depth, seed: u64) -> Outcome {
        let Sizes { listed, swept, large } = &self.sizes;
        let sizes = [(Method::Listed, listed), (Method::Swept, swept), (Method::Large, large)];
        let tally = Arc::new(Mutex::new(Tally::default()));
        let failure = sizes.into_iter().find_map(|(method, sizes)| {
            sizes.par_iter().with_max_len(1).find_map_first(|size| {
                let (checked, owned, tally) = (self.clone(), size.clone(), tally.clone());
                let report = isolated(move || checked.check(owned, method, depth, seed, &tally));
                (!report.passed()).then(|| format!("at size {size:?}: {report}"))
            })
        });
        let tally = *tally.lock().unwrap();
        let idle = || (tally.listed.positions == 0).then(|| "has no reference list".to_owned());
        (tally, failure.or_else(idle))
    }

    fn check(
        &self,
        size: S,
        method: Method,
        depth: Depth,
        seed: u64,
        tally: &Mutex<Tally>,
    ) -> Result<Report, Error> {
        let family = (self.make)(size.clone())?;
        let bits = family.count().bits();
        let check = (self.more_laws)(Check::new(&family).seed(seed));
        let (report, by_paper) = if method == Method::Listed {
            (check.reference((self.reference)(size)).full_up_to(u64::MAX).run(), 0)
        } else {
            let rounds = (4096 / bits.max(1)).clamp(4, 12) as usize * depth.pick(1, 3);
            let probes = probes::find(self, &family, &size, rounds, seed)?;
            let check = check.at(probes.ranks).known(probes.known).full_up_to(0);
            let check = if method == Method::Swept {
                check.window_length(2).random_windows(0)
            } else {
                check
            };
            (check.run(), probes.by_paper)
        };

        let tally = &mut *tally.lock().unwrap();
        let amount = if method == Method::Listed { &mut tally.listed } else { &mut tally.probed };
        amount.sizes += 1;
        amount.positions += report.positions();
        tally.by_paper += by_paper as u64;
        tally.max_bits = tally.max_bits.max(bits);
        Ok(report)
    }
}
