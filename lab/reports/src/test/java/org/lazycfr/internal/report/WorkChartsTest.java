package org.lazycfr.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lazycfr.internal.profile.WorkMeasures;

class WorkChartsTest {
  @TempDir Path folder;

  /** The runs of A come down to B's last NashConv half way on log-log axes, in round 4. */
  @Test
  void seriesAreComparedWhereAllHaveBeenAndFormsStayApart() throws IOException {
    Files.writeString(
        folder.resolve("summary.csv"),
        "run,game,label,status,form\na,g,A,done,\nb,g,B,done,\nc,g,C,done,ranges\nd,g,D,done,\n");
    Files.writeString(
        folder.resolve("curves.csv"),
        """
        run,round,nodes_touched,solve_seconds,nash_conv
        a,1,10,1,1
        a,16,160,1,0.01
        b,1,70,1,0.1
        c,1,5,1,3
        d,1,5,1,9
        """);
    Files.writeString(
        folder.resolve("profile.csv"),
        """
        run,round,measure,depth,value
        a,1,nodes_updating,0,10
        a,1,asked_due,1,4
        a,1,yes_due,1,4
        a,16,nodes_updating,0,60
        a,16,nodes_asking,1,100
        a,16,asked_due,1,24
        a,16,yes_due,1,9
        a,16,nodes_mine.calls,,500
        b,1,nodes_undivided,,70
        c,1,nodes_leaves,2,5
        """);
    List<WorkCharts.View> views = WorkCharts.of(new ReportData(folder).games().get(0));
    assertThat(views).extracting(WorkCharts.View::level).containsExactly(0.1, 3.0);
    assertThat(views.get(0).spendings()).extracting(WorkToLevel::series).containsExactly("A", "B");
    WorkToLevel first = views.get(0).spendings().get(0);
    WorkSnapshot spent = first.spent();
    assertThat(
            new double[] {
              first.rounds(),
              first.nodes(),
              spent.nodes(),
              spent.total("nodes_asking"::equals),
              spent.total(WorkMeasures::isCounter)
            })
        .containsExactly(new double[] {4, 40, 40, 20, 100}, within(1e-9));
    assertThat(values(views.get(0).byDepth(), "due"))
        .containsExactly(new double[] {62.5}, within(1e-9));
    assertThat(values(views.get(0).overTime(), "due")).containsExactly(100, 25);
    assertThat(values(views.get(0).overTime(), "All nodes")).containsExactly(10, 10);
    assertThat(views.get(1).byDepth())
        .extracting(Chart::name)
        .contains("profile-leaves-by-depth-ranges");
  }

  @Test
  void aWeakSeriesDoesNotSetTheLevelOfTheOthers() throws IOException {
    Files.writeString(
        folder.resolve("summary.csv"),
        "run,game,label,status,target\na,g,A,done,0.01\nb,g,B,done,0.01\n");
    Files.writeString(
        folder.resolve("curves.csv"),
        "run,round,nodes_touched,solve_seconds,nash_conv\na,1,10,1,1\na,16,160,1,0.01\nb,1,7,1,0.5\n");
    Files.writeString(
        folder.resolve("profile.csv"),
        "run,round,measure,depth,value\na,16,nodes_asking,0,160\nb,1,nodes_asking,0,7\n");
    WorkCharts.View view = WorkCharts.of(new ReportData(folder).games().get(0)).get(0);
    assertThat(view.level()).isEqualTo(0.01);
    assertThat(view.spendings()).extracting(WorkToLevel::nashConv).containsExactly(0.01, 0.5);
    assertThat(view.byDepth().get(0).lines())
        .extracting(Chart.Line::label)
        .containsExactly("A", "B (only to 0.5)");
  }

  private static double[] values(List<Chart> charts, String tab) {
    return charts.stream()
        .filter(chart -> chart.tab().equals(tab))
        .flatMap(chart -> chart.lines().get(0).samples().stream())
        .mapToDouble(Chart.Sample::y)
        .toArray();
  }
}
