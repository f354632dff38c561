//! How a board is stored as genes, one for each blank in reading order, and what those genes score.

use super::fitness::Fitness;
use crate::board::Shape;
use crate::random::Random;
use crate::search::Problem;
use crate::search::start::Start;

/// The three ways to cut a board into units, in the order in which a cell lists its units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cut {
    Rows,
    Columns,
    Boxes,
}

impl Cut {
    pub const ALL: [Cut; 3] = [Cut::Rows, Cut::Columns, Cut::Boxes];
}

/// Genes are stored in whole blocks, so that crossing and copying need only vector instructions.
pub(super) const BLOCK: usize = 16;

pub(super) struct Genome {
    problem: Problem,
    /// Each gene's cell.
    cells: Vec<u16>,
    /// For each way to cut, the number of each gene's row, column or box.
    places: [Vec<u8>; 3],
    /// For each unit, its genes.
    units: Vec<Vec<u16>>,
    fitness: Fitness,
    /// Each gene's candidates, `side` places apart, and how many there are.
    candidate_lists: Vec<u8>,
    candidate_counts: Vec<u8>,
}

impl Genome {
    pub fn new(problem: Problem) -> Genome {
        let side = problem.givens.shape().side();
        let cells: Vec<u16> = problem.givens.blanks().map(|cell| cell as u16).collect();
        let blanks = || cells.iter().map(|&cell| usize::from(cell));
        let place = |cell, cut| problem.units.of(cell).nth(cut).map_or(0, |unit| unit % side) as u8;
        let unit = |unit| {
            let gene_of = |cell| cells.partition_point(|&other| usize::from(other) < cell) as u16;
            problem.blanks_in(unit).map(gene_of).collect()
        };
        let units: Vec<_> = (0..problem.units.count()).map(unit).collect();
        let stride = cells.len().next_multiple_of(BLOCK);
        let places = |cut| {
            blanks().map(|cell| place(cell, cut)).chain(std::iter::repeat(0)).take(stride).collect()
        };
        let padded =
            |cell: usize| problem.candidates[cell].iter().chain(std::iter::repeat(0)).take(side);
        Genome {
            places: [0, 1, 2].map(places),
            fitness: Fitness::new(&problem, &units),
            units,
            candidate_lists: blanks().flat_map(padded).collect(),
            candidate_counts: blanks().map(|cell| problem.candidates[cell].len() as u8).collect(),
            cells,
            problem,
        }
    }

    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// The bytes that a board takes: its genes, and padding to a whole block.
    pub fn stride(&self) -> usize {
        self.len().next_multiple_of(BLOCK)
    }

    pub fn shape(&self) -> Shape {
        self.problem.givens.shape()
    }

    pub fn side(&self) -> usize {
        self.problem.givens.shape().side()
    }

    pub fn cell_count(&self) -> usize {
        self.problem.givens.values().len()
    }

    /// The most conflicts that a board can have.
    pub fn max_conflicts(&self) -> usize {
        self.units.len() * (self.side() - 1)
    }

    pub fn cells(&self) -> &[u16] {
        &self.cells
    }

    /// The number of each gene's row, column or box, padded to a whole block.
    pub fn places(&self, cut: Cut) -> &[u8] {
        &self.places[cut as usize]
    }

    /// The genes of the row, column or box that holds `gene`, itself among them.
    #[inline]
    pub fn neighbours(&self, gene: usize, cut: Cut) -> &[u16] {
        &self.units[cut as usize * self.side() + usize::from(self.places(cut)[gene])]
    }

    #[inline]
    pub fn fits(&self, gene: usize, value: u8) -> bool {
        self.problem.candidates[self.cells[gene].into()].contains(value)
    }

    #[inline]
    pub fn draw_candidate(&self, gene: usize, random: &mut Random) -> u8 {
        self.candidate_lists[gene * self.side() + random.below(self.candidate_counts[gene].into())]
    }

    /// Fills `genes` with a random board, which it also leaves in `board`.
    pub fn draw(&self, start: Start, genes: &mut [u8], board: &mut [u8], random: &mut Random) {
        start.fill(&self.problem, board, random);
        genes
            .iter_mut()
            .zip(&self.cells)
            .for_each(|(gene, &cell)| *gene = board[usize::from(cell)]);
    }

    pub fn board(&self, genes: &[u8]) -> Vec<u8> {
        let mut board = self.problem.givens.values().to_vec();
        self.cells.iter().zip(genes).for_each(|(&cell, &gene)| board[usize::from(cell)] = gene);
        board
    }

    #[inline]
    pub fn conflicts(&self, genes: &[u8]) -> u16 {
        self.fitness.conflicts(&genes[..self.len()])
    }
}
