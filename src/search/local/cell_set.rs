//! A set of cells that adds, removes and draws a member in constant time.

const ABSENT: u16 = u16::MAX;

#[derive(Clone)]
pub(super) struct CellSet {
    members: Vec<u16>,
    /// Where each cell stands in `members`.
    places: Vec<u16>,
}

impl CellSet {
    pub fn new(cell_count: usize) -> CellSet {
        CellSet { members: Vec::with_capacity(cell_count), places: vec![ABSENT; cell_count] }
    }

    pub fn members(&self) -> &[u16] {
        &self.members
    }

    /// Adds or removes a cell.
    #[inline]
    pub fn set(&mut self, cell: usize, is_member: bool) {
        let place = self.places[cell];
        if is_member && place == ABSENT {
            self.places[cell] = self.members.len() as u16;
            self.members.push(cell as u16);
        } else if !is_member && place != ABSENT {
            self.members.swap_remove(place.into());
            if let Some(&moved) = self.members.get(usize::from(place)) {
                self.places[usize::from(moved)] = place;
            }
            self.places[cell] = ABSENT;
        }
    }
}
