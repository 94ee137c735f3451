package org.wakeline.host.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wakeline.host.plant.Wind;
import org.wakeline.host.plant.WindClimate;
import org.wakeline.host.solver.FarmFlow;

/** Tables in the forms that loggers, lidars and weather services write. All values are made up. */
class ExportedWindTest {

  @TempDir Path folder;

  private PlantReader reader(String table) {
    return new PlantReader()
        .layout(Pair.FAULTS.resolve("layout.csv"))
        .turbine(Pair.FAULTS.resolve("turbine.yaml"))
        .wind(Pair.write(folder, "wind.txt", table));
  }

  private WindClimate climate(String table) {
    return reader(table).streamwiseIntensity(0.08).read().plant().climate();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lat=1 Lon=2 Hub-Height=100 Timezone=0|Computed at 3km resolution||YYYYMMDD HHMM  M(m/s)"
            + " D(deg)  T(C)  PRE(hPa) RiNumber RH(%) RMOL(1/m)|20000101 0000 8.0 220 3.1 990.1 0.2"
            + " 80 0.001|20000101 0100 9 230 3 990 0.2 80 0.001",
        "latitude,longitude,elevation,timezone|52.5,13.4,38.0,GMT||time,wind_speed_10m"
            + " (km/h),wind_speed_100m (km/h),wind_direction_10m (°),wind_direction_100m"
            + " (°),wind_gusts_100m"
            + " (km/h)|2024-01-01T00:00,9,28.8,200,220,50|2024-01-01T01:00,9,32.4,200,230,50",
        "Created by a program|Elevation = 5 m|Calm threshold = 0 m/s||Date/Time\tSpeed 100 m A"
            + " [m/s]\tSpeed 100 m A Max [m/s]\tDirection 97 m [°]\tDirection 97 m SD [°]"
            + "\tTemperature [°C]|2024-01-01 00:00\t8\t11\t220\t5\t3|2024-01-01 00:10\t9\t12\t230"
            + "\t5\t3",
        "HeaderSize=2|Altitudes (m)=\t40\t100|Timestamp (end of interval)\t40m Wind Speed (m/s)"
            + "\t100m Wind Speed (m/s)\t100m Wind Speed min (m/s)\t100m Wind Direction (°)\t100m"
            + " Z-wind (m/s)\t100m Data Availability (%)|2024/01/01 00:10\t6\t8\t5\t220\t0.1"
            + "\t100|2024/01/01 00:20\t6\t9\t5\t230\t0.1\t93",
        "Time and Date,Met Wind Speed (m/s),Wind Direction (deg) at 100m,Horizontal Wind Speed"
            + " (m/s) at 100m,Vertical Wind Speed (m/s) at 100m|31/01/2024"
            + " 00:00:00,3,220,8,0.1|31/01/2024 00:10:00,3,230,9,0",
        "TOA5,mast,CR1000|TIMESTAMP,RECORD,WS_kmh_S_WVT,WindDir_D1_WVT,WindDir_SD1_WVT,WS_kmh_Max,AirTC_Avg|TS,RN,km/h,Deg,Deg,km/h,Deg"
            + " C|,,WVc,WVc,WVc,Max,Avg|2024-01-01 00:00:00,0,28.8,220,4,40,3|2024-01-01"
            + " 00:10:00,1,32.4,230,4,40,3",
        "time,height,WS,WD,TKE|2024-01-01 00:00,50,7,210,1|2024-01-01 00:00,100,8,220,1|2024-01-01"
            + " 00:30,50,7,210,1|2024-01-01 00:30,100,9,230,1",
        "valid_time,u10,v10,u100,v100,t2m,latitude,longitude|2024-01-01"
            + " 00:00,1,1,5.142300877492314,6.128355544951824,280,50,10|2024-01-01"
            + " 01:00,1,1,6.894399988070802,5.785088487178854,281,50,10",
        "WSavg;WDavg;WSmax|8,0;220;12|9,0;230;13",
        "Spd328ft;Dir328ft|8;220|9;230",
        "speedkmh,dirdeg|28.8,220|32.4,230",
        "Speed units: km/h|speed,wind_to_direction|28.8,40|32.4,50",
        "wind_speed_km_per_hour,dir|28.8,220|32.4,230",
        "u,V_battery,direction,direction_to|8,12,220,40|9,12,230,50"
      })
  void hubsWindIsFound(String table) {
    WindClimate climate = climate(table);
    assertThat(
            new double[] {
              climate.size(),
              climate.speed(0),
              climate.direction(0),
              climate.speed(1),
              climate.direction(1)
            })
        .containsExactly(new double[] {2, 8, 220, 9, 230}, within(1e-9));
  }

  /** 100 m lies halfway from 50 to 200 m, in the logarithm of the height. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,ws50,ws200,wd50,wd200|0,6,10,350,30|1,9999,12,0,0|2,7,,0,0",
        "time,height,speed,direction|0,200,10,30|0,50,6,350|1,50,9999,0|1,200,12,0|2,50,7,0"
      })
  void hubBetweenTwoHeightsIsInterpolatedButNoGapIs(String table) throws IOException {
    PlantFiles files = reader(table).streamwiseIntensity(0.08).read();
    for (PlantFiles read : List.of(files, Pair.writtenAndRead(files, folder))) {
      WindClimate climate = read.plant().climate();
      assertThat(new double[] {climate.size(), climate.speed(0), climate.direction(0)})
          .containsExactly(new double[] {1, 8, 10}, within(1e-9));
    }
    assertThat(Pair.words(files.notices()))
        .contains("interpolated to 100 m, between 50 and 200 m", "2 of 3 steps");
    assertThat(Pair.words(files.lostInWindIo(files.plant().farm()))).contains("not at the others");
  }

  @Test
  void hubAboveTheMastTakesItsTopAndAnyShear() {
    String mast = "ws25,ws50,wd50|5,6,0";
    assertThat(Pair.words(reader(mast).streamwiseIntensity(0.1).read().notices()))
        .contains("That at 50 m is used", "unchanged");
    assertThat(
            reader(mast)
                .streamwiseIntensity(0.1)
                .shear(0.5)
                .read()
                .plant()
                .climate()
                .wind(0)
                .speedAt(100))
        .isCloseTo(6 * Math.sqrt(2), within(1e-12));
    assertThatThrownBy(reader(mast).windHeight(80)::read).hasMessageContaining("lie between two");
  }

  @Test
  void eachHubHeightHasItsOwnWind() throws IOException {
    PlantFiles files =
        reader("ws25,ws100,wd|6,10,0")
            .streamwiseIntensity(0.1)
            .shear(0.5)
            .layout(Pair.write(folder, "layout.csv", "x,y,hub_height|0,0,100|600,0,64|1200,0,144"))
            .read();
    double atSixtyFour = 6 + 4 * Math.log(64 / 25.0) / Math.log(4);
    for (PlantFiles read : List.of(files, Pair.writtenAndRead(files, folder))) {
      FarmFlow flow = Pair.solver(read).solve(read.plant().climate(), 0);
      assertThat(IntStream.range(0, 3).mapToDouble(flow::ambientSpeed).toArray())
          .containsExactly(new double[] {10, atSixtyFour, 12}, within(1e-9));
    }
  }

  @Test
  void openChoiceIsListedAndSettled() {
    String mast =
        "Spd100mN,Spd100mNStd,Spd100mS,Spd100mSStd,Spd40mN,Spd40mS,Dir98m|8,0.8,10,0.5,1,1,0";
    assertThatThrownBy(reader(mast)::read)
        .hasMessageContainingAll(
            "'Spd100mN', 'Spd100mS' could each be the speed at 100 m",
            "PlantReader.column speed=Spd100mN");
    Wind wind = reader(mast).column("speed", "spd100ms").read().plant().climate().wind(0);
    assertThat(new double[] {wind.speed(), wind.streamwiseIntensity()}).containsExactly(10, 0.05);
  }

  @Test
  void oneBoomIsNamedAtEachHeight() {
    Wind wind =
        reader("Spd50mN,Spd50mS,Spd200mN,Spd200mS,dir,Dir100m|6,1,10,1,90,0")
            .streamwiseIntensity(0.1)
            .column("speed", "Spd50mN")
            .column("speed", "Spd200mN")
            .read()
            .plant()
            .climate()
            .wind(0);
    assertThat(new double[] {wind.speed(), wind.direction()})
        .containsExactly(new double[] {8, 0}, within(1e-12));
  }

  @Test
  void preambleGivesTheHeightButNoHeader() {
    assertThat(
            reader("Lat=1 Hub-Height=25 Timezone=0|speed,direction|4,0")
                .streamwiseIntensity(0.1)
                .shear(0.5)
                .read()
                .plant()
                .climate()
                .wind(0)
                .speedAt(100))
        .isCloseTo(8, within(1e-12));
    assertThatThrownBy(
            reader(
                    "Description,Cup Anem|Height,60|Offset,0.3|When,CH1Avg,CH7Avg|2024-01-31"
                        + " 00:00,8,0")
                ::read)
        .hasMessageContaining("'CH1Avg'");
    assertThatThrownBy(reader("wind_speed_bft,direction|4,0")::read).hasMessageContaining("unit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,%2$s", "%1$s,275.2"})
  void sensorThatHoldsOneValueForADayHasFailed(String failed) {
    String hours =
        IntStream.range(0, 100)
            .mapToObj(
                hour ->
                    Instant.ofEpochSecond(3600L * hour)
                        + ","
                        + (hour < 70 ? "%s,%s" : failed).formatted(5 + hour / 20.0, 3 * hour))
            .collect(Collectors.joining("|"));
    PlantFiles files = reader("time,speed,direction|" + hours).streamwiseIntensity(0.1).read();
    assertThat(files.plant().climate().size()).isEqualTo(70);
    assertThat(Pair.words(files.notices())).contains("in 30 of 100 steps. That is a failed sensor");
  }

  @Test
  void columnsWithoutTellingNamesAreNamedByTheUser() {
    String logger =
        "Site,12|When,CH1Avg [km/h],CH1SD [km/h],CH7Avg,Status|2024-01-31"
            + " 00:00,36,3.6,NW,1|2024-01-31 00:10,36,3.6,90,2";
    assertThatThrownBy(reader(logger)::read)
        .hasMessageContainingAll(
            "line 2", "no column direction", "'CH7Avg'", "PlantReader.column direction=NAME");
    assertThatThrownBy(
            reader(logger).column("direction", "CH7Avg").column("speed-std", "CH1SD")::read)
        .hasMessageContaining("PlantReader.column ignore=Status");
    Wind wind =
        reader(logger)
            .column("direction", "#4")
            .column("time", "When")
            .column("ignore", "Status")
            .read()
            .plant()
            .climate()
            .wind(0);
    assertThat(new double[] {wind.speed(), wind.direction(), wind.streamwiseIntensity()})
        .containsExactly(new double[] {10, 315, 0.1}, within(1e-12));
  }

  @Test
  void namedColumnThatCannotBeUsedIsRefused() {
    String plain = "speed,direction,ti,other|8,0,0.1,9";
    assertThatThrownBy(reader(plain).column("speed", "absent")::read)
        .hasMessageContaining("no column 'absent'");
    assertThatThrownBy(reader(plain).column("power", "other")::read)
        .hasMessageContaining("no effect");
    assertThatThrownBy(reader(plain).column("speed-std", "other").streamwiseIntensity(0.1)::read)
        .hasMessageContaining("no effect");
    assertThatThrownBy(() -> reader(plain).column("sped", "other"))
        .hasMessageContaining("speed-std");
    assertThatThrownBy(reader("speed,direction|furlongs,deg|8,0").streamwiseIntensity(0.1)::read)
        .hasMessageContaining("unit");
    assertThatThrownBy(
            reader("wind speed at 100m (ft/s),direction|8,0").streamwiseIntensity(0.1)::read)
        .hasMessageContaining("unit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Rose at the mast|speed"
            + " (m/s);0;90;180;270;360;Total|4;0,5;0;0,15;0;0,5;0,65|8;0,2;0;0,08;0;0,2;0,28|12;0,05;0;0,02;0;0,05;0,07|Total;0,75;0;0,25;0;0,75;1",
        "Sector,3-5,7-9,11-13,All|North,500,200,50,750|East,,,,0|South,150,80,20,250|West,0,0,0,0",
        "Sector,4,8,12|N,500,200,50|E,0,0,0|S,150,80,20|W,0,0,0|Calm,0,0,0",
        "Direction,3 5,7 9,11 13|N,50,20,5|E,0,0,0|S,15,8,2|W,0,0,0",
        "Speeds in km/h|,N,E,S,W|14.4,50,0,15,0|28.8,20,0,8,0|43.2,5,0,2,0",
        ",315-45,45-135,135-225,225-315|10.8 - 18 km/h,50%,0%,15%,0%|25.2 - 32.4"
            + " km/h,20%,0%,8%,0%|39.6 - 46.8 km/h,5%,0%,2%,0%",
        "speed,direction,weight|4,N,50|8,N,20|12,N,5|4,S,15|8,S,8|12,S,2|4,360,50|8,360,20|12,360,5"
      })
  void roseIsReadInAnyArrangement(String table) {
    assertThat(Pair.energy(reader(table).streamwiseIntensity(0.08).read()).netMwh())
        .isCloseTo(10_704.7, within(0.05));
  }

  @Test
  void matrixThatLeavesOutItsCalmsIsNotScaledUp() {
    assertThat(
            Pair.energy(reader(",N,E,S,W|8,60,0,30,0").streamwiseIntensity(0.08).read()).netMwh())
        .isCloseTo(0.9 * 1.2 * Pair.MWH_PER_MW, within(1e-6));
  }

  @Test
  void matrixWithoutTheSectorsFrequenciesIsRefused() {
    assertThatThrownBy(reader(",N,E,S,W|4,60,50,40,30|8,40,50,60,70")::read)
        .hasMessageContaining("each direction sums to a whole");
  }

  /** At 0.729 of the standard density, 10 m/s make the power of 9 m/s. */
  @Test
  void powerFollowsTheDensityOfEachStep() throws IOException {
    PlantFiles files =
        reader("speed,direction,air density (kg/m3)|10,0,0.893025|8,0,1.225")
            .streamwiseIntensity(0.08)
            .read();
    assertThat(Pair.energy(files).netMwh())
        .isCloseTo((1.7 + 1.2) / 2 * Pair.MWH_PER_MW, within(1e-6));
    assertThat(Pair.energy(Pair.writtenAndRead(files, folder)).netMwh())
        .isCloseTo(Pair.energy(files).netMwh(), within(1e-6));
  }

  /** By IEC 61400-12-1, air at 15 °C, 1 atm and half saturated has 1.221231 kg/m³. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "T,P,RH|15,1,50",
        "T,P,RH|288.15,101325,0.5",
        "T (F),P (hPa),RH (%)|59,1013.25,50"
      })
  void densityFollowsFromTheWeatherWhereItsColumnsAreNamed(String weather) {
    PlantFiles files =
        reader("speed,direction," + weather.replace("|", "|10,0,"))
            .streamwiseIntensity(0.08)
            .column("temperature", "T")
            .column("pressure", "P")
            .column("humidity", "RH")
            .read();
    double speed = 10 * Math.cbrt(1.221231 / 1.225);
    assertThat(Pair.energy(files).netMwh())
        .isCloseTo((1.2 + (speed - 8) / 2) * Pair.MWH_PER_MW, within(0.02));
  }
}
