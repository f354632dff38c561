//! Every technique, with its rating and its idea.

use super::chains::{alternating, forcing_chain, forcing_net};
use super::uniqueness::{avoidable_rectangle, bug, hidden_rectangle, unique_rectangle};
use super::{
    Flow, Found, Technique, direct, empty_rectangle, finned_fish, fish, full_house, hidden_single,
    hidden_subset, intersection, naked_single, naked_subset, two_strong_links, w_wing, wing,
};
use crate::logic::{Position, Rating};

pub const NAKED_SINGLE: Rating = Rating(23);

const fn entry(
    tenths: u8,
    name: &'static str,
    find: fn(&Position, Found) -> Flow,
    idea: &'static str,
) -> Technique {
    Technique { name, rating: Rating(tenths), idea, find }
}

const DIRECT: &str =
    "A pattern rules out a few candidates, which leaves a value one place in a unit.";
const NAKED: &str = "Some cells of a unit have only as many candidates between them as there are cells, so they use those values up.";
const HIDDEN: &str = "Some values of a unit fit in only as many cells as there are values, so those cells have room for nothing else.";
const FISH: &str = "In some rows a value is confined to as many columns, so those rows use it up there. Rows and columns can change roles.";
const FINNED: &str = "A fish with a few spare candidates, its fins, still rules out whatever both the fish and the fins would.";
const RECTANGLE: &str = "Four cells in two boxes cannot end up with just two values between them: those could be swapped, and the puzzle has one solution.";

/// In the order in which they are tried. That is the order of their ratings, except that a naked
/// single is offered before the direct patterns, which the scale puts below it.
#[rustfmt::skip]
pub static TECHNIQUES: &[Technique] = &[
    entry(10, "Full House", full_house::find, "A unit has one blank left."),
    entry(12, "Hidden Single", hidden_single::find, "A value has only one place left in a unit."),
    entry(NAKED_SINGLE.0, "Naked Single", naked_single::find, "A cell has only one candidate left."),
    entry(17, "Direct Pointing", direct::pointing, DIRECT),
    entry(19, "Direct Claiming", direct::claiming, DIRECT),
    entry(20, "Direct Hidden Pair", direct::hidden_subset::<2>, DIRECT),
    entry(25, "Direct Hidden Triple", direct::hidden_subset::<3>, DIRECT),
    entry(26, "Pointing", intersection::pointing, "Within a box, a value is confined to one line, so the rest of that line cannot have it."),
    entry(28, "Claiming", intersection::claiming, "Within a line, a value is confined to one box, so the rest of that box cannot have it."),
    entry(30, "Naked Pair", |at, found| naked_subset::find(at, 2, found), NAKED),
    entry(32, "X-Wing", |at, found| fish::find(at, 2, found), FISH),
    entry(34, "Hidden Pair", |at, found| hidden_subset::find(at, 2, found), HIDDEN),
    entry(36, "Naked Triple", |at, found| naked_subset::find(at, 3, found), NAKED),
    entry(38, "Swordfish", |at, found| fish::find(at, 3, found), FISH),
    entry(40, "Hidden Triple", |at, found| hidden_subset::find(at, 3, found), HIDDEN),
    entry(42, "XY-Wing", |at, found| wing::find(at, 2, found), "Either value of a two-candidate cell forces the same third value into one of two cells that it sees."),
    entry(44, "XYZ-Wing", |at, found| wing::find(at, 3, found), "A three-candidate cell and two cells that it sees share a value, and one of the three must take it."),
    entry(45, "Unique Rectangle Type 1", unique_rectangle::type_1, RECTANGLE),
    entry(45, "Unique Rectangle Type 2", unique_rectangle::type_2, RECTANGLE),
    entry(45, "Unique Rectangle Type 4", unique_rectangle::type_4, RECTANGLE),
    entry(46, "Unique Rectangle Type 3", unique_rectangle::type_3, RECTANGLE),
    entry(46, "Unique Rectangle Type 5", unique_rectangle::type_5, RECTANGLE),
    entry(50, "Naked Quad", |at, found| naked_subset::find(at, 4, found), NAKED),
    entry(52, "Jellyfish", |at, found| fish::find(at, 4, found), FISH),
    entry(54, "Hidden Quad", |at, found| hidden_subset::find(at, 4, found), HIDDEN),
    entry(56, "BUG+1", bug::find, "All blanks but one have two candidates. Without that one's third, the puzzle could not have exactly one solution."),
    entry(66, "Skyscraper", two_strong_links::skyscraper, "Two parallel lines each have two places for a value, and one end of each is level with the other. One of the far ends has the value."),
    entry(66, "Two-String Kite", two_strong_links::kite, "A row and a column each have two places for a value, and one end of each is in the same box. One of the far ends has the value."),
    entry(66, "Finned X-Wing", |at, found| finned_fish::find(at, 2, found), FINNED),
    entry(66, "Empty Rectangle", empty_rectangle::find, "Within a box, a value is confined to one row and one column, which carries an inference round the corner."),
    entry(66, "X-Chain", alternating::x_chain, "Strong and weak links on one value take turns, so one end of the chain has that value."),
    entry(68, "Finned Swordfish", |at, found| finned_fish::find(at, 3, found), FINNED),
    entry(70, "W-Wing", w_wing::find, "Two cells have the same two candidates and cannot both take one of them, so at least one takes the other."),
    entry(70, "Unique Rectangle Type 6", unique_rectangle::type_6, RECTANGLE),
    entry(70, "Hidden Rectangle", hidden_rectangle::find, RECTANGLE),
    entry(70, "Avoidable Rectangle", avoidable_rectangle::find, RECTANGLE),
    entry(70, "Finned Jellyfish", |at, found| finned_fish::find(at, 4, found), FINNED),
    entry(70, "XY-Chain", alternating::xy_chain, "Cells with two candidates force one another in turn, so one end of the chain has the value that both share."),
    entry(70, "Alternating Inference Chain", alternating::any_chain, "Strong and weak links take turns, so one end of the chain is true."),
    entry(74, "Grouped Alternating Inference Chain", alternating::grouped_chain, "Strong and weak links take turns, and a value's places in one line of a box may act as one. One end of the chain is true."),
    entry(80, "Forcing Chain", forcing_chain::find, "Every candidate of a cell, or every place for a value in a unit, leads to the same conclusion."),
    entry(85, "Forcing Net", forcing_net::find, "A candidate sets off a short run of singles that ends in a contradiction."),
];
