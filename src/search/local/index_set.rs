//! A set of small numbers that adds, removes and draws a member in constant time.

const ABSENT: u16 = u16::MAX;

#[derive(Clone)]
pub(super) struct IndexSet {
    members: Vec<u16>,
    /// Where each number stands in `members`.
    places: Vec<u16>,
}

impl IndexSet {
    /// An empty set for the numbers below `limit`.
    pub fn new(limit: usize) -> IndexSet {
        IndexSet { members: Vec::with_capacity(limit), places: vec![ABSENT; limit] }
    }

    pub fn members(&self) -> &[u16] {
        &self.members
    }

    /// Adds or removes a number.
    #[inline]
    pub fn set(&mut self, index: usize, is_member: bool) {
        let place = self.places[index];
        if is_member && place == ABSENT {
            self.places[index] = self.members.len() as u16;
            self.members.push(index as u16);
        } else if !is_member && place != ABSENT {
            self.members.swap_remove(place.into());
            if let Some(&moved) = self.members.get(usize::from(place)) {
                self.places[usize::from(moved)] = place;
            }
            self.places[index] = ABSENT;
        }
    }
}
