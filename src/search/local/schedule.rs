//! Annealing's temperature: how it falls and rises again, and what it lets through.

use crate::random::Random;
use crate::search::{Applies, Kind, Param, SWITCH, Settings};

pub(super) const TEMPERATURE: Param = Param {
    key: "temperature",
    label: "Starting temperature",
    help: "A move that costs d more is accepted with probability exp(-d / temperature).",
    kind: Kind::Real(0.001, 100.0),
    default: "0.5",
    applies: Applies::Always,
};

pub(super) const COOLING: Param = Param {
    key: "cooling",
    label: "Cooling factor",
    help: "Each cooling multiplies the temperature by this.",
    kind: Kind::Real(0.5, 1.0),
    default: "0.99",
    applies: Applies::Always,
};

pub(super) const HOLD: Param = Param {
    key: "hold",
    label: "Moves per cooling",
    help: "How many moves are proposed at each temperature.",
    kind: Kind::Whole(1, 100_000_000),
    default: "200",
    applies: Applies::Always,
};

pub(super) const REHEAT: Param = Param {
    key: "reheat",
    label: "Reheat",
    help: "Go back to the starting temperature after cooling without a solution.",
    kind: Kind::Choice(SWITCH),
    default: "on",
    applies: Applies::Always,
};

pub(super) const REHEAT_BELOW: Param = Param {
    key: "reheat-below",
    label: "Reheat below",
    help: "The temperature at which a round of cooling ends.",
    kind: Kind::Real(0.0001, 100.0),
    default: "0.3",
    applies: Applies::When("reheat", &["on"]),
};

pub(super) const SLOWDOWN: Param = Param {
    key: "slowdown",
    label: "Slowdown",
    help: "Each round of cooling takes this many times as long as the one before.",
    kind: Kind::Real(1.0, 10.0),
    default: "1.5",
    applies: Applies::When("reheat", &["on"]),
};

/// One more than the most that a move can cost: 10 conflicts and twice the largest penalty.
const COSTS: usize = 32;

#[derive(Clone)]
pub(super) struct Schedule {
    temperature: f64,
    starting_temperature: f64,
    cooling: f64,
    /// Zero if it never reheats.
    reheat_below: f64,
    slowdown: f64,
    hold: f64,
    moves_until_cooling: u64,
    /// For each cost, the chance to accept it at this temperature, in parts of 2^64.
    chances: [u64; COSTS],
    /// The costs whose chance is up to date, as bits. Each is worked out when first needed.
    known_chances: u32,
}

impl Schedule {
    pub fn new(settings: &Settings) -> Schedule {
        let temperature = settings.real(&TEMPERATURE);
        Schedule {
            temperature,
            starting_temperature: temperature,
            cooling: settings.real(&COOLING),
            reheat_below: if settings.is_on(&REHEAT) { settings.real(&REHEAT_BELOW) } else { 0.0 },
            slowdown: settings.real(&SLOWDOWN),
            hold: settings.real(&HOLD),
            moves_until_cooling: settings.whole(&HOLD),
            chances: [0; COSTS],
            known_chances: 0,
        }
    }

    pub fn check(settings: &Settings) -> Result<(), String> {
        let (start, floor) = (settings.real(&TEMPERATURE), settings.real(&REHEAT_BELOW));
        if settings.is_on(&REHEAT) && floor >= start {
            return Err(format!(
                "reheat-below must be less than the temperature, {start}, not {floor}; or set reheat to off"
            ));
        }
        Ok(())
    }

    pub fn temperature(&self) -> f64 {
        self.temperature
    }

    /// The Metropolis rule.
    #[inline(always)]
    pub fn accepts(&mut self, cost: i32, random: &mut Random) -> bool {
        // A move that costs nothing has the chance of cost 0, which spares a hard-to-predict branch.
        let cost = cost.max(0) as usize % COSTS;
        if self.known_chances & (1 << cost) == 0 {
            self.work_out_chance(cost);
        }
        random.bits() <= self.chances[cost]
    }

    #[cold]
    fn work_out_chance(&mut self, cost: usize) {
        let chance = if cost == 0 { 1.0 } else { libm::exp(-(cost as f64) / self.temperature) };
        self.chances[cost] = (chance * u64::MAX as f64) as u64;
        self.known_chances |= 1 << cost;
    }

    /// Counts one move, and cools if that is due.
    #[inline(always)]
    pub fn tick(&mut self) {
        self.moves_until_cooling -= 1;
        if self.moves_until_cooling == 0 {
            self.go_to(self.temperature * self.cooling);
        }
    }

    #[inline(always)]
    pub fn is_cold(&self) -> bool {
        self.temperature < self.reheat_below
    }

    pub fn reheat(&mut self) {
        self.hold *= self.slowdown;
        self.go_to(self.starting_temperature);
    }

    fn go_to(&mut self, temperature: f64) {
        // Subnormal numbers are slow to multiply, and this cold nothing gets through anyway.
        self.temperature = if temperature < 1e-30 { 0.0 } else { temperature };
        self.moves_until_cooling = self.hold as u64;
        self.known_chances = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{assert_frequency, settings};

    #[test]
    fn accepts_at_the_metropolis_rate() {
        let mut schedule = Schedule::new(&settings("annealing temperature=2 cooling=0.5 hold=1"));
        let mut random = Random::new(1);
        for temperature in [2.0, 1.0, 0.5] {
            for cost in [-3, 0, 1, 2, 4] {
                let accepted = (0..40_000).filter(|_| schedule.accepts(cost, &mut random)).count();
                assert_frequency(accepted, 40_000, (-f64::from(cost) / temperature).exp().min(1.0));
            }
            schedule.tick();
        }
    }

    #[test]
    fn each_round_is_slower_than_the_last() {
        let changes = "annealing temperature=8 cooling=0.5 hold=10 reheat-below=1 slowdown=2";
        let mut schedule = Schedule::new(&settings(changes));
        for expected in [40, 80, 160] {
            assert_eq!(schedule.temperature(), 8.0);
            let moves =
                std::iter::from_fn(|| (!schedule.is_cold()).then(|| schedule.tick())).count();
            assert_eq!(moves, expected);
            schedule.reheat();
        }
    }
}
