//! The plotted coordinates of a chart, as CSV.

use super::{Axis, Chart, Mark, Point, Scale};

/// To a ten-thousandth of the axis, which is all that a drawn curve claims; whole numbers in full.
fn coordinate(axis: &Axis, value: f64) -> String {
    let span = if axis.scale == Scale::Log { value } else { axis.hi - axis.lo };
    match 4.0 - span.log10().floor() {
        _ if value.fract() == 0.0 && value.abs() < 1e15 => format!("{value}"),
        places if (-8.0..=12.0).contains(&places) => format!("{value:.*}", places.max(0.0) as usize),
        _ => format!("{value:.4e}"),
    }
}

impl Chart {
    /// Columns `series`, `x` and `y`. A bar gives its middle and its height.
    pub fn csv(&self) -> String {
        let mut csv = String::from("series,x,y\n");
        for mark in &self.marks {
            let (name, points): (_, Vec<Point>) = match mark {
                Mark::Line { name, points, .. } | Mark::Dots { name, points, .. } => (name, points.clone()),
                Mark::Bars { name, boxes, .. } => {
                    let height =
                        |bottom: f64, top: f64| if self.y.scale == Scale::Exponent { top } else { top - bottom };
                    (
                        name,
                        boxes
                            .iter()
                            .map(|&[left, right, bottom, top]| (0.5 * (left + right), height(bottom, top)))
                            .collect(),
                    )
                }
                _ => continue,
            };
            for (x, y) in points.into_iter().filter(|(x, y)| !name.is_empty() && x.is_finite() && y.is_finite()) {
                csv += &format!("{name},{},{}\n", coordinate(&self.x, x), coordinate(&self.y, y));
            }
        }
        csv
    }
}
