//! Line icons on a 24-unit square.

use yew::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    Back,
    Board,
    Close,
    Erase,
    Expand,
    Help,
    Link,
    Pause,
    Play,
    Redo,
    Reset,
    Sliders,
    Step,
    Theme,
    Undo,
    Bulb,
    Cells,
    Pencil,
}

impl Icon {
    pub fn view(self) -> Html {
        let path = match self {
            Icon::Back => "M5 5v14M19 6l-9 6 9 6z",
            Icon::Expand => "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
            Icon::Help => "M8.5 8.5a3.5 3.5 0 115.5 2.9c-1.2.8-2 1.4-2 3.1M12 19v.1",
            Icon::Sliders => "M4 8h16M4 16h16M9 5v6M15 13v6",
            Icon::Board => "M3 3h18v18H3zM9 3v18M15 3v18M3 9h18M3 15h18",
            Icon::Close => "M6 6l12 12M18 6L6 18",
            Icon::Erase => "M9 5h12v14H9l-7-7zM12 9l6 6M18 9l-6 6",
            Icon::Link => "M10 7H7a5 5 0 000 10h3M14 7h3a5 5 0 010 10h-3M8 12h8",
            Icon::Pause => "M8 5v14M16 5v14",
            Icon::Play => "M7 5l12 7-12 7z",
            Icon::Redo => "M16 5l4 4-4 4M20 9H9a5 5 0 000 10h4",
            Icon::Reset => "M4 4v5h5M4.5 9A8 8 0 114 13",
            Icon::Step => "M19 5v14M5 6l9 6-9 6z",
            Icon::Theme => "M12 3a9 9 0 100 18 9 9 0 000-18v18M12 8h6M12 12h8M12 16h6",
            Icon::Undo => "M8 5L4 9l4 4M4 9h11a5 5 0 010 10h-4",
            Icon::Bulb => "M9 17v-2.5a6.3 6.3 0 116 0V17zM10 21h4",
            Icon::Cells => "M4 4h11v11H4zM9 20h11V9",
            Icon::Pencil => "M4 20l1-5L16 4l4 4L9 19zM13 7l4 4",
        };
        html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
    }
}
