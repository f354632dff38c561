//! Which cells must differ: the units of a board and the peers of each cell.

use std::fmt;

use super::Shape;

/// A group of cells that must hold every value once. Numbers count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// A row, from the top.
    Row(u8),
    /// A column, from the left.
    Column(u8),
    /// A box, in reading order.
    Box(u8),
    /// The diagonal from the top left corner.
    Diagonal,
    /// The diagonal from the top right corner.
    AntiDiagonal,
}

impl Unit {
    /// The units of a board in the order that numbers them: rows, columns, boxes, diagonals.
    pub(crate) fn all(shape: Shape) -> impl Iterator<Item = Unit> {
        let numbers = 0..shape.side() as u8;
        let diagonals = [Unit::Diagonal, Unit::AntiDiagonal];
        (numbers.clone().map(Unit::Row))
            .chain(numbers.clone().map(Unit::Column))
            .chain(numbers.map(Unit::Box))
            .chain(diagonals.into_iter().filter(move |_| shape.is_diagonal()))
    }

    /// The unit's cells in reading order.
    pub(crate) fn cells(self, shape: Shape) -> impl Iterator<Item = usize> + Clone {
        let (side, height, width) = (shape.side(), shape.box_height(), shape.box_width());
        (0..side).map(move |place| match self {
            Unit::Row(row) => usize::from(row) * side + place,
            Unit::Column(column) => place * side + usize::from(column),
            Unit::Box(number) => {
                let (band, stack) = (usize::from(number) / height, usize::from(number) % height);
                (band * height + place / width) * side + stack * width + place % width
            }
            Unit::Diagonal => place * side + place,
            Unit::AntiDiagonal => place * side + side - 1 - place,
        })
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Unit::Row(row) => write!(f, "row {}", row + 1),
            Unit::Column(column) => write!(f, "column {}", column + 1),
            Unit::Box(number) => write!(f, "box {}", number + 1),
            Unit::Diagonal => f.write_str("the diagonal from the top left"),
            Unit::AntiDiagonal => f.write_str("the diagonal from the top right"),
        }
    }
}

/// The numbers of a cell's units: its row, column and box, then any diagonals.
#[derive(Clone, Copy, Default)]
struct Membership {
    units: [u8; 5],
    count: u8,
}

/// A board's units as look-up tables, numbered as in [`Unit::all`].
pub(crate) struct Units {
    shape: Shape,
    names: Vec<Unit>,
    cells: Vec<u16>,
    memberships: Vec<Membership>,
    peers: Vec<u16>,
    peer_starts: Vec<u32>,
}

impl Units {
    pub fn new(shape: Shape) -> Units {
        let mut units = Units {
            shape,
            names: Unit::all(shape).collect(),
            cells: Vec::new(),
            memberships: vec![Membership::default(); shape.cell_count()],
            peers: Vec::new(),
            peer_starts: vec![0],
        };
        for (number, unit) in units.names.iter().enumerate() {
            for cell in unit.cells(shape) {
                units.cells.push(cell as u16);
                let membership = &mut units.memberships[cell];
                membership.units[usize::from(membership.count)] = number as u8;
                membership.count += 1;
            }
        }
        let mut peers = Vec::with_capacity(shape.cell_count() * shape.side() * 3);
        let mut last_listed_for = vec![usize::MAX; shape.cell_count()];
        for cell in 0..shape.cell_count() {
            last_listed_for[cell] = cell;
            for unit in units.of(cell) {
                for peer in units.cells(unit) {
                    if std::mem::replace(&mut last_listed_for[peer], cell) != cell {
                        peers.push(peer as u16);
                    }
                }
            }
            units.peer_starts.push(peers.len() as u32);
        }
        Units { peers, ..units }
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    pub fn count(&self) -> usize {
        self.names.len()
    }

    pub fn name(&self, unit: usize) -> Unit {
        self.names[unit]
    }

    #[inline]
    pub fn cells(&self, unit: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        let side = self.shape.side();
        self.cells[unit * side..][..side].iter().map(|&cell| cell.into())
    }

    /// The units that hold `cell`: its row, column and box, then any diagonals.
    #[inline]
    pub fn of(&self, cell: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        let Membership { units, count } = &self.memberships[cell];
        units[..usize::from(*count)].iter().map(|&unit| unit.into())
    }

    /// The other cells that share a unit with `cell`, each once.
    #[inline]
    pub fn peers(&self, cell: usize) -> impl ExactSizeIterator<Item = usize> + Clone {
        let (start, end) = (self.peer_starts[cell] as usize, self.peer_starts[cell + 1] as usize);
        self.peers[start..end].iter().map(|&peer| peer.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn boxes_follow_the_box_shape() {
        let second_box = |shape| Unit::Box(1).cells(shape).collect::<Vec<_>>();
        assert_eq!(second_box(Shape::new(2, 3).unwrap()), [3, 4, 5, 9, 10, 11]);
        assert_eq!(second_box(Shape::new(3, 2).unwrap()), [2, 3, 8, 9, 14, 15]);
    }

    #[test]
    fn diagonals_add_peers() {
        let plain = Units::new(Shape::CLASSIC);
        assert!((0..81).all(|cell| plain.peers(cell).len() == 20));
        let crossed = Units::new(Shape::CLASSIC.with_diagonal(true));
        assert_eq!([0, 1, 40].map(|cell| crossed.peers(cell).len()), [26, 20, 32]);
        assert_eq!(crossed.of(40).len(), 5);
    }
}
