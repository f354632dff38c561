//! A full grid whose broken rules grow more costly the longer they stay broken.
//!
//! A rule is "this unit holds this value once". It breaks by lacking the value or by repeating it,
//! and has a weight for each. The lacking rules are exactly the grid's conflicts.

use super::index_set::IndexSet;
use crate::board::Units;
use crate::random::scale;
use crate::search::Problem;
use crate::search::insight::Weight;

/// A weight at rest, and what one raise adds. Weights are fixed-point numbers with this as 1.
const ONE: i32 = 64;
const HEAVIEST: i32 = 1 << 20;
/// Rules are numbered `unit * STRIDE + value - 1`.
const STRIDE: usize = 64;
const RULES: usize = 256 * STRIDE;
/// A unit that no board has, for the diagonals that a cell is not on. Its rules cost nothing.
const NO_UNIT: usize = 255;

#[derive(Clone, Copy, Default)]
struct Rule {
    count: u8,
    lack_weight: i32,
    repeat_weight: i32,
}

/// What it costs for a cell of the unit to take the value, and for one to give it up.
#[derive(Clone, Copy, Default)]
struct Prices {
    enter: i32,
    leave: i32,
}

/// A stretch of a list of rules, which wraps around its end. It bounds the work of a step.
#[derive(Clone, Copy)]
pub(super) struct Window {
    /// Where it starts, in parts of 2^32 of the list.
    pub start: u32,
    pub len: usize,
}

impl Window {
    #[inline]
    pub fn of(self, rules: &[u16]) -> impl Iterator<Item = u16> {
        let (earlier, later) = rules.split_at(scale(self.start, rules.len()));
        later.iter().chain(earlier).take(self.len).copied()
    }
}

#[derive(Clone)]
pub(super) struct WeightedGrid {
    values: Vec<u8>,
    /// For each cell, the first rule of each of its units.
    first_rules: Vec<[u16; 5]>,
    diagonal: bool,
    rules: Vec<Rule>,
    prices: Box<[Prices; RULES]>,
    lacking: IndexSet,
    repeated: IndexSet,
    /// The rules with a weight above rest.
    raised: IndexSet,
}

/// The mask changes no number. It shows the compiler that none is out of bounds.
#[inline(always)]
fn rule(first_rule: u16, value: u8) -> usize {
    (usize::from(first_rule) + usize::from(value)).wrapping_sub(1) & (RULES - 1)
}

/// The value that a rule is about.
pub(super) fn value_of(rule: u16) -> u8 {
    (usize::from(rule) % STRIDE) as u8 + 1
}

/// A fixed-point weight or cost as a plain number.
pub(super) fn in_ones(weight: i32) -> f32 {
    weight as f32 / ONE as f32
}

/// For each rule, the blanks of its unit that have its value as a candidate.
pub(super) fn places(problem: &Problem) -> Vec<Vec<u16>> {
    let mut places = vec![Vec::new(); problem.units.count() * STRIDE];
    for cell in problem.givens.blanks() {
        for unit in problem.units.of(cell) {
            for value in problem.candidates[cell].iter() {
                places[rule((unit * STRIDE) as u16, value)].push(cell as u16);
            }
        }
    }
    places
}

impl WeightedGrid {
    pub fn new(problem: &Problem, values: Vec<u8>) -> WeightedGrid {
        let (units, shape) = (&problem.units, problem.givens.shape());
        let first_rules = |cell| {
            let mut own = units.of(cell);
            [(); 5].map(|()| (own.next().unwrap_or(NO_UNIT) * STRIDE) as u16)
        };
        let rule_count = units.count() * STRIDE;
        let mut grid = WeightedGrid {
            first_rules: (0..values.len()).map(first_rules).collect(),
            diagonal: shape.is_diagonal(),
            rules: vec![Rule { count: 0, lack_weight: ONE, repeat_weight: ONE }; rule_count],
            prices: Box::new([Prices::default(); RULES]),
            lacking: IndexSet::new(rule_count),
            repeated: IndexSet::new(rule_count),
            raised: IndexSet::new(rule_count),
            values,
        };
        for unit in 0..units.count() {
            let first = unit * STRIDE;
            units
                .cells(unit)
                .for_each(|cell| grid.rules[rule(first as u16, grid.values[cell])].count += 1);
            (first..first + shape.side()).for_each(|rule| grid.review(rule));
        }
        grid
    }

    pub fn values(&self) -> &[u8] {
        &self.values
    }

    /// The rules whose unit lacks their value: one for each conflict.
    pub fn lacking(&self) -> &[u16] {
        self.lacking.members()
    }

    /// The rules with a weight above rest, heaviest first.
    pub fn grown_weights(&self, units: &Units) -> Vec<Weight> {
        let heavier = |number: u16| {
            let rule = self.rules[usize::from(number)];
            (-rule.lack_weight.max(rule.repeat_weight), number)
        };
        let ranked: std::collections::BinaryHeap<_> =
            self.raised.members().iter().copied().map(heavier).collect();
        let describe = |(lightness, number): (i32, u16)| {
            let unit = usize::from(number) / STRIDE;
            Weight {
                unit: units.name(unit),
                cells: units.cells(unit).collect(),
                value: value_of(number),
                weight: in_ones(-lightness),
            }
        };
        ranked.into_sorted_vec().into_iter().map(describe).collect()
    }

    /// The prices, and for each rule itself and its places in the three sets.
    pub fn bytes(&self) -> usize {
        size_of_val(&*self.prices) + 32 * self.rules.len() + 11 * self.values.len()
    }

    /// The change in weighted cost if `cell` took another value.
    #[inline(always)]
    pub fn cost(&self, cell: usize, value: u8) -> i32 {
        let (first_rules, old) = (&self.first_rules[cell], self.values[cell]);
        let in_unit = |kind: usize| {
            self.prices[rule(first_rules[kind], old)].leave
                + self.prices[rule(first_rules[kind], value)].enter
        };
        in_unit(0)
            + in_unit(1)
            + in_unit(2)
            + if self.diagonal { in_unit(3) + in_unit(4) } else { 0 }
    }

    #[inline]
    pub fn change(&mut self, cell: usize, value: u8) {
        let old = std::mem::replace(&mut self.values[cell], value);
        for first in self.first_rules[cell] {
            if usize::from(first) != NO_UNIT * STRIDE {
                self.rules[rule(first, old)].count -= 1;
                self.rules[rule(first, value)].count += 1;
                self.review(rule(first, old));
                self.review(rule(first, value));
            }
        }
    }

    /// Adds 1 to the weight of the broken rules in the window.
    pub fn raise(&mut self, window: Window) {
        for number in window.of(self.lacking.members()).chain(window.of(self.repeated.members())) {
            let rule = &mut self.rules[usize::from(number)];
            let weight =
                if rule.count == 0 { &mut rule.lack_weight } else { &mut rule.repeat_weight };
            *weight = (*weight + ONE).min(HEAVIEST);
            self.prices[usize::from(number) % RULES] = rule.prices();
            self.raised.set(number.into(), true);
        }
    }

    /// Keeps `kept` 256ths of what each weight has gained. Returns how many rules that touched.
    pub fn shrink(&mut self, kept: i32) -> usize {
        let touched = self.raised.members().len();
        for place in (0..touched).rev() {
            let number = usize::from(self.raised.members()[place]);
            let rule = &mut self.rules[number];
            for weight in [&mut rule.lack_weight, &mut rule.repeat_weight] {
                *weight = ONE + (((*weight - ONE) * kept) >> 8);
            }
            self.prices[number % RULES] = rule.prices();
            self.raised.set(number, rule.lack_weight + rule.repeat_weight > 2 * ONE);
        }
        touched
    }

    #[inline]
    fn review(&mut self, number: usize) {
        let rule = self.rules[number];
        self.prices[number % RULES] = rule.prices();
        self.lacking.set(number, rule.count == 0);
        self.repeated.set(number, rule.count > 1);
    }
}

impl Rule {
    #[inline]
    fn prices(self) -> Prices {
        Prices {
            enter: if self.count == 0 { -self.lack_weight } else { self.repeat_weight },
            leave: if self.count > 1 { -self.repeat_weight } else { self.lack_weight },
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::board::Grid;
    use crate::random::Random;
    use crate::testing::{any_shape, count_conflicts, seeded};

    /// The weighted cost by its definition, from the values and the weights alone.
    fn total(grid: &WeightedGrid, problem: &Problem) -> i32 {
        let of_rule = |unit: usize, value: u8| {
            let Rule { lack_weight, repeat_weight, .. } =
                grid.rules[rule((unit * STRIDE) as u16, value)];
            match problem.units.cells(unit).filter(|&cell| grid.values[cell] == value).count() {
                0 => lack_weight,
                count => (count as i32 - 1) * repeat_weight,
            }
        };
        let values = 1..=problem.givens.shape().side() as u8;
        (0..problem.units.count())
            .flat_map(|unit| values.clone().map(move |value| of_rule(unit, value)))
            .sum()
    }

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn costs_equal_a_recount_as_weights_rise_and_shrink(shape in any_shape(9), seed: u64) {
            let (problem, mut random) = (Problem::new(Grid::empty(shape)), Random::new(seed));
            let values = (0..shape.cell_count()).map(|_| random.value(shape.side())).collect();
            let mut grid = WeightedGrid::new(&problem, values);
            for _ in 0..30 {
                let cell = random.below(shape.cell_count());
                let value = grid.values[cell] % shape.side() as u8 + 1;
                let expected = total(&grid, &problem) + grid.cost(cell, value);
                grid.change(cell, value);
                prop_assert_eq!(total(&grid, &problem), expected);
                prop_assert_eq!(grid.lacking().len() as u32, count_conflicts(shape, &grid.values));
                if random.chance(0.7) { grid.raise(Window { start: random.bits() as u32, len: 5 }) } else { _ = grid.shrink(100) }
            }
            grid.shrink(0);
            prop_assert_eq!(total(&grid, &problem), 2 * ONE * grid.lacking().len() as i32);
        }
    }
}
