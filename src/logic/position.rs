//! A board part way to its solution, with the candidates that are left.

use std::ops::Range;
use std::rc::Rc;

use super::sets::bits;
use super::{Mark, Step};
use crate::board::{Candidates, Grid, Shape, Unit, Units, ValueSet};
use crate::words::{NUMBERS, Symbol, list};

/// What a solver has in front of them.
#[derive(Clone)]
pub struct Position {
    pub(super) units: Rc<Units>,
    values: Vec<u8>,
    is_given: Vec<bool>,
    /// A filled cell has none.
    candidates: Vec<ValueSet>,
    /// For each unit and value, the cells where it is a candidate, as bits in the unit's order.
    places: Vec<u64>,
    /// Whether the givens are proved to have exactly one solution.
    pub(super) is_unique: bool,
    symbols: Vec<String>,
}

impl Position {
    /// The start of a puzzle whose givens do not clash. The techniques that assume a single
    /// solution are used only if `is_unique`.
    pub fn new(givens: &Grid, is_unique: bool) -> Position {
        let (side, units) = (givens.shape().side(), Rc::new(Units::new(givens.shape())));
        let open = Candidates::new(givens, &units);
        let mut position = Position {
            values: givens.values().to_vec(),
            is_given: givens.values().iter().map(|&value| value != 0).collect(),
            candidates: vec![ValueSet::EMPTY; side * side],
            places: vec![0; units.count() * side],
            units,
            is_unique,
            symbols: Vec::new(),
        };
        for cell in givens.blanks() {
            open[cell].iter().for_each(|value| position.toggle((cell, value)));
        }
        position.spelled(NUMBERS)
    }

    /// The same position, explained in these symbols.
    #[must_use]
    pub fn spelled(self, symbol: Symbol) -> Position {
        Position { symbols: (1..=self.side() as u8).map(symbol).collect(), ..self }
    }

    /// The values so far.
    pub fn grid(&self) -> Grid {
        Grid::trusted(self.shape(), self.values.clone())
    }

    /// The candidates of each cell, with none for a filled one.
    pub fn all_candidates(&self) -> &[ValueSet] {
        &self.candidates
    }

    /// Whether no blank is left.
    pub fn is_full(&self) -> bool {
        !self.values.contains(&0)
    }

    /// Fills a blank, and takes the value from its peers.
    pub fn place(&mut self, (cell, value): Mark) {
        self.candidates[cell].iter().for_each(|other| self.toggle((cell, other)));
        self.units.clone().peers(cell).for_each(|peer| self.remove((peer, value)));
        self.values[cell] = value;
    }

    /// Rules out a candidate, if it is one.
    pub fn remove(&mut self, mark: Mark) {
        if self.has(mark) {
            self.toggle(mark);
        }
    }

    /// Rules out what each cell's notes leave out. A cell without notes keeps its candidates.
    pub fn keep_to(&mut self, notes: &[ValueSet]) {
        for (cell, &notes) in notes.iter().enumerate().filter(|(_, notes)| !notes.is_empty()) {
            (self.candidates[cell] - notes).iter().for_each(|value| self.toggle((cell, value)));
        }
    }

    /// Takes a step.
    pub fn apply(&mut self, step: &Step) {
        step.remove.iter().for_each(|&mark| self.remove(mark));
        step.place.iter().for_each(|&mark| self.place(mark));
    }

    fn toggle(&mut self, (cell, value): Mark) {
        let (shape, side) = (self.shape(), self.side());
        let (row, column) = (cell / side, cell % side);
        let in_box = row % shape.box_height() * shape.box_width() + column % shape.box_width();
        for (unit, place) in self.units.of(cell).zip([column, row, in_box, row, row]) {
            self.places[unit * side + usize::from(value) - 1] ^= 1 << place;
        }
        self.candidates[cell] = self.candidates[cell].toggled(value);
    }
}

/// What the techniques ask. Units are numbered as in [`Units`].
impl Position {
    pub(super) fn shape(&self) -> Shape {
        self.units.shape()
    }

    pub(super) fn side(&self) -> usize {
        self.shape().side()
    }

    pub(super) fn every_value(&self) -> Range<u8> {
        1..self.side() as u8 + 1
    }

    pub(super) fn every_cell(&self) -> Range<usize> {
        0..self.values.len()
    }

    /// Boxes come first, since that is where people look first.
    pub(super) fn every_unit(&self) -> impl Iterator<Item = usize> + Clone + use<> {
        self.boxes().chain(self.lines())
    }

    pub(super) fn boxes(&self) -> Range<usize> {
        2 * self.side()..3 * self.side()
    }

    /// Rows, columns and any diagonals.
    pub(super) fn lines(&self) -> impl Iterator<Item = usize> + Clone + use<> {
        (0..2 * self.side()).chain(3 * self.side()..self.units.count())
    }

    /// The row, column and box of a cell.
    pub(super) fn home(&self, cell: usize) -> [usize; 3] {
        let mut units = self.units.of(cell);
        [(); 3].map(|()| units.next().unwrap_or_default())
    }

    pub(super) fn value(&self, cell: usize) -> u8 {
        self.values[cell]
    }

    pub(super) fn is_given(&self, cell: usize) -> bool {
        self.is_given[cell]
    }

    pub(super) fn candidates(&self, cell: usize) -> ValueSet {
        self.candidates[cell]
    }

    pub(super) fn has(&self, (cell, value): Mark) -> bool {
        self.candidates[cell].contains(value)
    }

    /// The cells with exactly this many candidates.
    pub(super) fn cells_with(&self, count: usize) -> impl Iterator<Item = usize> + Clone {
        self.every_cell().filter(move |&cell| self.candidates[cell].len() == count)
    }

    /// Where in a unit the value can go, as bits.
    pub(super) fn places(&self, unit: usize, value: u8) -> u64 {
        self.places[unit * self.side() + usize::from(value) - 1]
    }

    /// The cells of a unit at these places.
    pub(super) fn cells_at(&self, unit: usize, places: u64) -> impl Iterator<Item = usize> + Clone {
        bits(places).filter_map(move |place| self.units.cells(unit).nth(place))
    }

    /// The cells of a unit where the value can go.
    pub(super) fn spots(&self, unit: usize, value: u8) -> impl Iterator<Item = usize> + Clone {
        self.cells_at(unit, self.places(unit, value))
    }

    /// The two cells of a unit where the value can go, if there are just two.
    pub(super) fn conjugates(&self, unit: usize, value: u8) -> Option<[usize; 2]> {
        let mut spots = self.spots(unit, value);
        let is_pair = self.places(unit, value).count_ones() == 2;
        is_pair.then(|| Some([spots.next()?, spots.next()?]))?
    }

    pub(super) fn is_in(&self, cell: usize, unit: usize) -> bool {
        self.units.of(cell).any(|own| own == unit)
    }

    /// Whether two cells are peers. No cell sees itself.
    pub(super) fn sees(&self, a: usize, b: usize) -> bool {
        a != b && self.units.of(a).any(|unit| self.is_in(b, unit))
    }

    /// The candidates that go if one of these cells is sure to hold the value.
    pub(super) fn seeing_all(&self, cells: &[usize], value: u8) -> Vec<Mark> {
        let Some((&first, others)) = cells.split_first() else { return Vec::new() };
        let peers = self.units.peers(first).filter(|&peer| self.has((peer, value)));
        let common = peers.filter(|&peer| others.iter().all(|&cell| self.sees(peer, cell)));
        common.map(|cell| (cell, value)).collect()
    }

    /// The candidates of these cells that are among `values`.
    pub(super) fn marks(&self, cells: &[usize], values: ValueSet) -> Vec<Mark> {
        let of = |&cell: &usize| (self.candidates[cell] & values).iter().map(move |v| (cell, v));
        cells.iter().flat_map(of).collect()
    }
}

/// The words for things on the board.
impl Position {
    pub(super) fn symbol(&self, value: u8) -> &str {
        &self.symbols[usize::from(value) - 1]
    }

    pub(super) fn symbols(&self, values: ValueSet, conjunction: &str) -> String {
        list(values.iter().map(|value| self.symbol(value)), conjunction)
    }

    pub(super) fn name(&self, cell: usize) -> String {
        self.shape().cell_name(cell)
    }

    pub(super) fn names(&self, cells: &[usize], conjunction: &str) -> String {
        list(cells.iter().map(|&cell| self.name(cell)), conjunction)
    }

    pub(super) fn unit(&self, unit: usize) -> Unit {
        self.units.name(unit)
    }

    /// Such as `rows 2 and 5`, or `row 2 and box 3`.
    pub(super) fn unit_names(&self, units: &[usize]) -> String {
        let side = self.side();
        let kind = units.first().map_or(0, |unit| unit / side);
        match ["rows", "columns", "boxes"].get(kind) {
            Some(plural) if units.len() > 1 && units.iter().all(|unit| unit / side == kind) => {
                format!("{plural} {}", list(units.iter().map(|unit| unit % side + 1), "and"))
            }
            _ => list(units.iter().map(|&unit| self.unit(unit)), "and"),
        }
    }
}
