//! The size, box shape and diagonal rule of a board.

use sudoku_lab::Shape;
use yew::prelude::*;

use super::{Select, option};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub shape: Shape,
    pub largest_side: usize,
    pub on_change: Callback<Shape>,
}

#[component]
pub fn ShapeControls(&Props { shape, largest_side, ref on_change }: &Props) -> Html {
    let choose = |parse: fn(&str) -> Option<Shape>| {
        let on_change = on_change.clone();
        move |text: String| {
            parse(&text)
                .into_iter()
                .for_each(|new| on_change.emit(new.with_diagonal(shape.is_diagonal())))
        }
    };
    let sides = (4..=largest_side).filter_map(|side| Shape::with_side(side).ok());
    let boxes: Vec<_> = Shape::all_with_side(shape.side()).map(Shape::box_size).collect();
    let toggle = on_change.reform(move |_| shape.with_diagonal(!shape.is_diagonal()));
    html! {
        <>
            <Select label="Size" value={shape.side().to_string()} on_change={choose(|side| Shape::with_side(side.parse().ok()?).ok())}>
                { for sides.map(|shape| option(shape.side().to_string(), shape.to_string())) }
            </Select>
            <Select label="Box shape" value={shape.box_size()} disabled={boxes.len() == 1}
                on_change={choose(|size| Shape::from_box_size(size).ok())}>
                { for boxes.iter().map(|size| option(size.clone(), format!("{size} boxes"))) }
            </Select>
            <label class="check"><input type="checkbox" checked={shape.is_diagonal()} onchange={toggle} />{ "Diagonal" }</label>
        </>
    }
}
