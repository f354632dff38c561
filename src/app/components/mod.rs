//! Parts of the page that know nothing of its state: they show their properties and report events.

pub mod chart;
mod deferred;
mod dialog;
mod field;
mod grid;
mod icon;
mod keypad;
mod marks;
mod mini_board;
pub mod scale;
mod select;
mod shape_controls;
mod sweep;
mod tabs;
mod transport;

pub use deferred::Deferred;
pub use dialog::Dialog;
pub use field::{Field, TextField};
pub use grid::{Look, Role, SudokuGrid, Tint};
pub use icon::Icon;
pub use keypad::Keypad;
pub use marks::marks;
pub use mini_board::{clashing, mini_board};
pub use select::{Select, option};
pub use shape_controls::ShapeControls;
pub use tabs::{Tabs, use_panels};
pub use transport::{Transport, shift_speed};
