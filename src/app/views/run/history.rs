//! A run's history as a chart that is also its timeline.

use std::rc::Rc;

use sudoku_lab::internal::{Algorithm, Axis, Effort, Family, Series, Timeline};
use yew::prelude::*;

use crate::components::chart::{EffortAxis, Figure, Line, LineChart, Point};
use crate::player::{Command, Player};

pub fn chart(
    algorithm: &'static Algorithm,
    player: &Rc<Player<Timeline>>,
    obey: &Callback<Command>,
    axis: &UseStateHandle<EffortAxis>,
) -> Html {
    let figure = Rc::new(figure(algorithm, player.show().as_ref(), **axis));
    let (player, effort, setter) = (Rc::downgrade(player), axis.effort, axis.setter());
    let on_seek = obey.filter_reform(move |amount: f64| {
        let step =
            player.upgrade()?.show().as_ref()?.logbook().convert(amount, effort, Effort::Steps);
        Some(Command::Seek(step.round() as u64))
    });
    html! { <LineChart {figure} axis={**axis} on_axis={move |axis| setter.set(axis)} on_seek={Callback::from(move |amount| _ = on_seek.emit(amount))} /> }
}

fn figure(algorithm: &Algorithm, timeline: Option<&Timeline>, axis: EffortAxis) -> Figure {
    let x = |step: u64| {
        timeline.map_or(0.0, |timeline| {
            timeline.logbook().convert(step as f64, Effort::Steps, axis.effort)
        })
    };
    let buckets: Vec<_> = match timeline.map(Timeline::history) {
        Some(history) if axis.is_logarithmic => {
            history.widening_buckets().map(|(step, bucket)| (x(step), bucket)).collect()
        }
        history => history
            .iter()
            .flat_map(|history| history.buckets())
            .map(|(step, bucket)| (x(step), bucket))
            .collect(),
    };
    let (step, last_step) =
        timeline.map_or((0, 0), |timeline| (timeline.run().steps(), timeline.last_step()));
    let sample = timeline.and_then(|timeline| timeline.run().sample());
    let line = |(place, series): (usize, &Series)| {
        let (class, decimals) = match (series.axis, series.label) {
            (Axis::Right, _) => ("series secondary", 2),
            (_, "Best") => ("series best", 0),
            (_, "Worst") => ("series worst", 0),
            (_, label) => ("series", usize::from(label == "Mean")),
        };
        let mut points: Vec<_> = buckets
            .iter()
            .map(|&(x, bucket)| Point { x, low: bucket.min[place], high: bucket.max[place] })
            .collect();
        let (is_on_right, present) =
            (series.axis == Axis::Right, sample.map(|sample| sample[place]));
        let tip = present.filter(|_| step == last_step).or(points.last().map(|point| point.low));
        points.extend(tip.map(|value| Point { x: x(last_step), low: value, high: value }));
        Line {
            label: series.label.into(),
            class,
            is_on_right,
            is_band: !is_on_right && series.label != "Best",
            decimals,
            points,
            present,
        }
    };
    let chart = &algorithm.chart;
    Figure {
        name: "Conflicts over time",
        measure: chart.measure,
        note: chart.note,
        steps: if algorithm.family == Family::Genetic { "Generations" } else { "Steps" },
        lines: chart.series.iter().enumerate().map(line).collect(),
        marks: (
            chart.marks,
            buckets.iter().filter(|(_, bucket)| bucket.marked).map(|&(x, _)| x).collect(),
        ),
        reach: x(last_step),
        cursor: (step < last_step).then(|| x(step)),
    }
}
