//! Lines against effort as an SVG chart, themed by CSS. It reads out its values under the pointer,
//! and can serve as a timeline.

mod axis;
mod plot;

use std::rc::Rc;

pub use axis::{EffortAxis, duration};
use plot::Plot;
use web_sys::Element;
use yew::prelude::*;

use super::{Select, option};
use crate::browser::size::use_size;

/// The range of a line from one amount of effort to the next point's.
#[derive(Clone, Copy, PartialEq)]
pub struct Point {
    pub x: f64,
    pub low: f32,
    pub high: f32,
}

#[derive(PartialEq)]
pub struct Line {
    pub label: AttrValue,
    pub class: &'static str,
    pub is_on_right: bool,
    /// Whether to fill the range of each point. Otherwise the line follows the lows.
    pub is_band: bool,
    pub decimals: usize,
    pub points: Vec<Point>,
    /// The value for the legend.
    pub present: Option<f32>,
}

#[derive(PartialEq)]
pub struct Figure {
    pub name: &'static str,
    pub measure: &'static str,
    pub note: &'static str,
    /// What steps are called.
    pub steps: &'static str,
    pub lines: Vec<Line>,
    /// What the marks along the foot stand for, and where they are.
    pub marks: (&'static str, Vec<f64>),
    /// The most effort of any line.
    pub reach: f64,
    /// Where the run stands, if it has gone back.
    pub cursor: Option<f64>,
}

#[derive(Properties)]
pub struct Props {
    pub figure: Rc<Figure>,
    pub axis: EffortAxis,
    pub on_axis: Callback<EffortAxis>,
    /// Takes the amount of effort that the user points at.
    #[prop_or_default]
    pub on_seek: Option<Callback<f64>>,
}

impl PartialEq for Props {
    /// A figure is made anew for each frame, and comparing two would cost as much as drawing one.
    fn eq(&self, other: &Props) -> bool {
        Rc::ptr_eq(&self.figure, &other.figure)
    }
}

#[component]
pub fn LineChart(Props { figure, axis, on_axis, on_seek }: &Props) -> Html {
    let (node, pointer) = (use_node_ref(), use_state_eq(|| None::<f64>));
    let plot = use_size(&node)
        .filter(|size| size.width > 0.0)
        .map(|size| Plot::new(figure.clone(), *axis, size));
    let entry = |line: &Line| {
        let value =
            line.present.map_or("–".into(), |value| format!("{value:.0$}", line.decimals));
        html! { <li>{ swatch(line.class, "M0 6H18") }{ &line.label }<b>{ value }</b></li> }
    };
    let chosen = EffortAxis::ALL.iter().position(|other| other == axis).unwrap_or(0);
    let on_change = on_axis.reform(|place: String| EffortAxis::ALL[place.parse().unwrap_or(0)]);
    html! {
        <figure class="chart" aria-label={figure.name}>
            <figcaption class="row">
                <strong>{ format!("{} over time", figure.measure) }</strong>
                <span class="muted">{ figure.note }</span>
            </figcaption>
            <div class="key">
                <ul class="legend">
                    { for figure.lines.iter().map(entry) }
                    if !figure.marks.0.is_empty() {
                        <li>{ swatch("marks", "M9 1V11") }{ figure.marks.0 }</li>
                    }
                </ul>
                <Select label="Horizontal axis" value={chosen.to_string()} {on_change}>
                    { for EffortAxis::ALL.iter().enumerate().map(|(place, axis)| option(place.to_string(), axis.title(figure.steps).replace(" scale", ""))) }
                </Select>
            </div>
            <div class="plot" ref={node.clone()}>
                if let Some(plot) = plot {
                    { plot.view(*pointer) }
                    { surface(plot, node, pointer.setter(), on_seek.clone().filter(|_| figure.reach > 0.0)) }
                }
            </div>
        </figure>
    }
}

pub fn swatch(class: &'static str, path: &'static str) -> Html {
    html! { <svg class="swatch" viewBox="0 0 18 12" aria-hidden="true"><path {class} d={path} /></svg> }
}

/// The layer over the plot that follows the pointer and, on a timeline, takes drags and keys.
fn surface(
    plot: Plot,
    node: NodeRef,
    pointer: UseStateSetter<Option<f64>>,
    on_seek: Option<Callback<f64>>,
) -> Html {
    let (figure, axis) = (plot.figure.clone(), plot.axis);
    let (here, end) = (figure.cursor.unwrap_or(figure.reach), axis.end(figure.reach));
    let (setter, seek) = (pointer.clone(), on_seek.clone().unwrap_or_default());
    let follow = Callback::from(move |event: PointerEvent| {
        let (Some(frame), Some(layer)) =
            (node.cast::<Element>(), event.target_dyn_into::<Element>())
        else {
            return;
        };
        let amount =
            plot.amount_at(f64::from(event.client_x()) - frame.get_bounding_client_rect().left());
        if event.type_() == "pointerdown" && event.button() == 0 {
            _ = layer.set_pointer_capture(event.pointer_id());
        }
        setter.set(Some(amount));
        // A finger that lands here may only mean to scroll: it seeks once it slides or lifts.
        let has_landed = event.type_() == "pointerdown" && event.pointer_type() == "touch";
        if layer.has_pointer_capture(event.pointer_id()) && !has_landed {
            seek.emit(amount);
        }
    });
    let leave = move |_| pointer.set(None);
    let Some(on_seek) = on_seek else {
        return html! { <div class="surface" onpointermove={&follow} onpointerdown={follow} onpointerleave={leave} /> };
    };
    let onkeydown = move |event: KeyboardEvent| {
        let share = axis.share(here, end);
        let share = match &*event.key() {
            "PageUp" => share + 0.1,
            "PageDown" => share - 0.1,
            "Home" => 0.0,
            "End" => 1.0,
            _ => return,
        };
        event.prevent_default();
        on_seek.emit(axis.amount(share.clamp(0.0, 1.0), end));
    };
    html! {
        <div class="surface timeline" role="slider" tabindex="0" aria-label="Timeline" aria-valuemin="0" aria-valuemax="100"
            aria-valuenow={((100.0 * here / figure.reach) as u32).to_string()}
            onpointermove={&follow} onpointerup={&follow} onpointerdown={follow} onpointerleave={leave} {onkeydown} />
    }
}
