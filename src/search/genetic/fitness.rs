//! Counts the conflicts of a board from its genes: most of what a generation costs.
//!
//! Each value that a unit's givens lack is a need, and the conflicts are the needs that no gene
//! meets.

use crate::board::ValueSet;
use crate::search::Problem;

pub(super) enum Fitness {
    /// With few needs, they fit in a few words, and a table holds those that each gene and value
    /// meet. A board then costs one look-up a gene.
    Small(Table<4>),
    Medium(Table<12>),
    /// For each unit, its genes and the values that it needs.
    Large(Vec<(Vec<u16>, ValueSet)>),
}

/// The largest side that a table serves. Being fixed, it spares the look-up a bounds check.
const TABLE_VALUES: usize = 16;

pub(super) struct Table<const WORDS: usize> {
    needs: u32,
    met_by: Vec<[[u64; WORDS]; TABLE_VALUES]>,
}

impl Fitness {
    /// `unit_genes` lists the genes of each unit.
    pub fn new(problem: &Problem, unit_genes: &[Vec<u16>]) -> Fitness {
        let side = problem.givens.shape().side();
        let needed =
            |unit| ValueSet::all(side) - problem.givens.values_in(problem.units.name(unit));
        let units: Vec<_> = unit_genes.iter().cloned().zip((0..).map(needed)).collect();
        let genes = problem.givens.blanks().count();
        (Table::new(&units, genes, side).map(Fitness::Small))
            .or_else(|| Table::new(&units, genes, side).map(Fitness::Medium))
            .unwrap_or(Fitness::Large(units))
    }

    #[inline]
    pub fn conflicts(&self, genes: &[u8]) -> u16 {
        match self {
            Fitness::Small(table) => table.conflicts(genes),
            Fitness::Medium(table) => table.conflicts(genes),
            Fitness::Large(units) => {
                let unmet = |(members, needed): &(Vec<u16>, ValueSet)| {
                    let values =
                        members.iter().map(|&gene| ValueSet::only(genes[usize::from(gene)]));
                    (*needed - values.fold(ValueSet::EMPTY, |all, value| all | value)).len() as u16
                };
                units.iter().map(unmet).sum()
            }
        }
    }
}

impl<const WORDS: usize> Table<WORDS> {
    fn new(units: &[(Vec<u16>, ValueSet)], genes: usize, side: usize) -> Option<Self> {
        let needs = units
            .iter()
            .flat_map(|(members, needed)| needed.iter().map(move |value| (members, value)));
        let count: usize = units.iter().map(|(_, needed)| needed.len()).sum();
        if count > 64 * WORDS || side > TABLE_VALUES {
            return None;
        }
        let mut met_by = vec![[[0; WORDS]; TABLE_VALUES]; genes];
        for (need, (members, value)) in needs.enumerate() {
            for &gene in members {
                met_by[usize::from(gene)][usize::from(value) % TABLE_VALUES][need / 64] |=
                    1 << (need % 64);
            }
        }
        Some(Table { needs: count as u32, met_by })
    }

    #[inline]
    fn conflicts(&self, genes: &[u8]) -> u16 {
        let mut met = [0; WORDS];
        for (by_value, &value) in self.met_by.iter().zip(genes) {
            let more = &by_value[usize::from(value) % TABLE_VALUES];
            (0..WORDS).for_each(|word| met[word] |= more[word]);
        }
        (self.needs - met.iter().map(|word: &u64| word.count_ones()).sum::<u32>()) as u16
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::genome::Genome;
    use super::*;
    use crate::random::Random;
    use crate::testing::{any_shape, count_conflicts, seeded, some_givens};

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn every_size_of_table_equals_a_recount(shape in any_shape(25), share in 0.0..1.0, seed: u64) {
            let (genome, mut random) = (Genome::new(Problem::new(some_givens(shape, share, seed))), Random::new(seed));
            let genes: Vec<_> = (0..genome.len()).map(|_| random.value(shape.side())).collect();
            prop_assert_eq!(u32::from(genome.conflicts(&genes)), count_conflicts(shape, &genome.board(&genes)));
        }
    }
}
