//! One line of results, and whether it meets its target.

/// A time for one operation, or for one item of a list.
pub type Seconds = f64;

/// The name and the rows of each section that ran.
pub type Results = Vec<(&'static str, Vec<Row>)>;

/// The name of an entrant from [`Origin::Released`].
pub const RELEASED: &str = "the last release";

/// Where an entrant comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Ours,
    /// Another way to use combirank, which is shown but is nobody's rival.
    Aside,
    /// The last release of combirank.
    Released,
    Crate,
    Python,
    Paper,
}

#[derive(Clone, Debug)]
pub struct Timing {
    pub origin: Origin,
    pub name: String,
    pub time: Seconds,
}

/// What a row is compared with, and the ratio to reach. A row's rival is its fastest peer of the
/// given origin.
#[derive(Clone, Copy, Debug)]
pub enum Target {
    /// The ratio is reported, and there is none to reach. A crate stands in for an absent rival.
    Beside(Origin),
    /// At least this many times as fast as the rival.
    Faster(Origin, f64),
    /// At most this many times the rival's time.
    Within(Origin, f64),
    /// At most this many megabytes at the peak.
    Megabytes(f64),
    /// At most this long, and this much memory at the peak.
    Budget { seconds: Seconds, gibibytes: f64 },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Met,
    Missed,
    /// There is a target, but the run left out what it takes to judge it.
    Skipped,
}

/// A place in the chart: the panel's title, and the size along its axis.
#[derive(Clone, Copy, Debug)]
pub struct Plot {
    pub panel: &'static str,
    pub size: usize,
}

#[derive(Clone, Debug)]
pub struct Row {
    pub workload: String,
    pub operation: String,
    pub ours: Seconds,
    /// Making the family, one call, and dropping the family.
    pub with_set_up: Option<Seconds>,
    pub peak_megabytes: Option<f64>,
    pub peers: Vec<Timing>,
    pub target: Target,
    pub plot: Option<Plot>,
}

impl Row {
    pub fn new(operation: &str, ours: Seconds, peers: Vec<Timing>, target: Target) -> Self {
        Self {
            workload: String::new(),
            operation: operation.to_owned(),
            ours,
            with_set_up: None,
            peak_megabytes: None,
            peers,
            target,
            plot: None,
        }
    }

    /// The row of a heat whose first entrant is combirank.
    pub fn from_heat(operation: &str, mut heat: Vec<Timing>, target: Target) -> Self {
        Self::new(operation, heat.remove(0).time, heat, target)
    }

    pub fn fastest(&self, origin: Origin) -> Option<&Timing> {
        let peers = self.peers.iter().filter(|peer| peer.origin == origin);
        peers.min_by(|a, b| a.time.total_cmp(&b.time))
    }

    pub fn rival(&self) -> Option<&Timing> {
        match self.target {
            Target::Beside(origin) => self.fastest(origin).or(self.fastest(Origin::Crate)),
            Target::Faster(origin, _) | Target::Within(origin, _) => self.fastest(origin),
            Target::Megabytes(_) | Target::Budget { .. } => None,
        }
    }

    /// The figure that the target bounds, in the target's own terms.
    pub fn reached(&self) -> Option<f64> {
        match self.target {
            Target::Beside(_) | Target::Faster(..) => Some(self.rival()?.time / self.ours),
            Target::Within(..) => Some(self.ours / self.rival()?.time),
            Target::Megabytes(_) | Target::Budget { .. } => self.peak_megabytes,
        }
    }

    pub fn verdict(&self) -> Option<Verdict> {
        let allowed = match self.target {
            Target::Beside(_) => return None,
            Target::Faster(_, least) => least..=f64::INFINITY,
            Target::Within(_, most) | Target::Megabytes(most) => 0.0..=most,
            Target::Budget { seconds, .. } if self.ours > seconds => return Some(Verdict::Missed),
            Target::Budget { gibibytes, .. } => 0.0..=gibibytes * f64::from(1 << 30) / 1e6,
        };
        Some(match self.reached() {
            Some(reached) if allowed.contains(&reached) => Verdict::Met,
            Some(_) => Verdict::Missed,
            None => Verdict::Skipped,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::{Origin::*, Target::*, Verdict::*, *};

    #[test]
    fn a_verdict_is_against_the_fastest_peer_of_the_targets_origin() {
        let peers = [(Crate, 12.0), (Crate, 6.0), (Paper, 1.0)];
        let peers = peers.map(|(origin, time)| Timing { origin, name: String::new(), time });
        let verdict = |target| Row::new("rank", 2.0, peers.to_vec(), target).verdict();
        assert_eq!(verdict(Faster(Crate, 3.0)), Some(Met));
        assert_eq!(verdict(Faster(Crate, 3.1)), Some(Missed));
        assert_eq!(verdict(Within(Paper, 2.0)), Some(Met));
        assert_eq!(verdict(Within(Paper, 1.9)), Some(Missed));
        assert_eq!(verdict(Faster(Python, 1.0)), Some(Skipped));
        assert_eq!(verdict(Megabytes(1.0)), Some(Skipped));
        assert_eq!(verdict(Beside(Crate)), None);
    }

    #[test]
    fn a_budget_bounds_both_time_and_memory() {
        let verdict = |time, megabytes| {
            let row =
                Row::new("unrank", time, Vec::new(), Budget { seconds: 60.0, gibibytes: 2.0 });
            Row { peak_megabytes: Some(megabytes), ..row }.verdict()
        };
        assert_eq!(verdict(60.0, 2147.0), Some(Met));
        assert_eq!(verdict(60.1, 1.0), Some(Missed));
        assert_eq!(verdict(1.0, 2148.0), Some(Missed));
    }
}
