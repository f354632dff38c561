//! Parts of the page that know nothing of its state: they show their properties and report events.

mod chart;
mod dialog;
mod field;
mod grid;
mod icon;
mod keypad;
mod marks;
pub mod scale;
mod select;
mod shape_controls;
mod tabs;
mod transport;

pub use chart::RunChart;
pub use dialog::Dialog;
pub use field::{Field, TextField};
pub use grid::{Look, SudokuGrid, Tint};
pub use icon::Icon;
pub use keypad::Keypad;
pub use marks::marks;
pub use select::{Select, option};
pub use shape_controls::ShapeControls;
pub use tabs::Tabs;
pub use transport::Transport;
