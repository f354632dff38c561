//! Small sets as bits, and the search that subsets and fish have in common.

use super::techniques::{CONTINUE, Flow};

/// The places of the bits that are set, lowest first.
pub fn bits(mut set: u64) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let place = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        place
    })
}

/// Visits each choice of `count` named sets that have exactly `members` members between them, with
/// their names and their union. Empty sets are never chosen.
pub fn confined(
    sets: impl Iterator<Item = (usize, u64)>,
    count: usize,
    members: usize,
    visit: &mut dyn FnMut(&[usize], u64) -> Flow,
) -> Flow {
    let fits = |&(_, set): &(usize, u64)| (1..=members).contains(&(set.count_ones() as usize));
    let sets: Vec<_> = sets.filter(fits).collect();
    Choice { count, members: members as u32, chosen: Vec::new(), visit }.extend(&sets, 0)
}

struct Choice<'a> {
    count: usize,
    members: u32,
    chosen: Vec<usize>,
    visit: &'a mut dyn FnMut(&[usize], u64) -> Flow,
}

impl Choice<'_> {
    fn extend(&mut self, sets: &[(usize, u64)], union: u64) -> Flow {
        let missing = self.count - self.chosen.len();
        if missing == 0 {
            let is_exact = union.count_ones() == self.members;
            return if is_exact { (self.visit)(&self.chosen, union) } else { CONTINUE };
        }
        for (place, &(name, set)) in sets.iter().enumerate() {
            if sets.len() - place >= missing && (union | set).count_ones() <= self.members {
                self.chosen.push(name);
                self.extend(&sets[place + 1..], union | set)?;
                self.chosen.pop();
            }
        }
        CONTINUE
    }
}
