// The JSON that the page holds. This file serves only to check the scripts' types.

type Method = "wakes" | "iec";
type Field = "speed" | "added_tke";
type Point = [number, number];

interface Turbine {
  id: string;
  type: string;
  x_m: number;
  y_m: number;
  diameter_m: number;
  net_mwh: number;
  wake_loss_percent: number;
}

interface Damage {
  speed_ms?: number;
  by_direction: number[];
  ambient_by_direction: number[];
  neighbours: { id: string; share: number }[];
}

interface Turbulence {
  speed_ms: number[];
  effective_ti: number[];
  exceeds: string[];
  class?: string;
  lowest_class: string;
  checked_speed_ms: number[];
  margins: Record<string, number[]>;
  damage: Damage;
}

interface FlowCase {
  direction_deg: number;
  farm_power_kw: number;
  speed_ms: number[];
  ti_streamwise: number[];
  power_kw: number[];
  yaw_deg: number[];
}

interface Result {
  turbines: Turbine[];
  directions: { direction_deg: number; gross_mwh: number }[];
  turbulence: Record<Method, { turbines: Turbulence[] }>;
  flow: { cases: FlowCase[] };
  steering?: { turbines: { unsteered_effective_ti: number[]; effective_ti_change: number }[] };
}

interface Plane extends Record<Field, string> {
  rows: number;
  columns: number;
  cell_width_m: number;
  cell_length_m: number;
}

interface Drawings {
  view: { east_m: number; north_m: number; width_m: number; height_m: number };
  scales: Record<Field, { min: number; max: number; colours: number[] }>;
  planes: Plane[];
  boundaries: Point[][];
  exclusions: Point[][];
  class_curves: Record<string, Point[]>;
}
