"""The compositor hands a report's blocks to its writer, and draws their plots on the way."""

from PySide6.QtCore import QSize

from engine.plotting.charts import Chart
from engine.plotting.convergence import Convergence
from gui.report import blocks
from gui.report.writers.alternative_text import alternative_text
from gui.report.writers.pdf import PdfWriter
from gui.report.writers.word import WordWriter
from gui.views.plots.comparison.chart_plot import ChartPlot
from gui.views.plots.function.function_plot import FunctionPlot
from gui.views.plots.logarithmic.log_plot import ConvergencePlot
from gui.views.plots.paper.images import lay_out
from gui.views.plots.surface.base import Plot


class Compositor:
    def __init__(self, writer: PdfWriter | WordWriter) -> None:
        self.writer = writer
        self._function_plot: FunctionPlot | None = None
        self._convergence_plot: ConvergencePlot | None = None
        self._chart_plot: ChartPlot | None = None

    def add(self, block: blocks.Block) -> None:
        match block:
            case blocks.Paragraph() if block.text.strip() or block.style.monospaced:
                self.writer.paragraph(block)
            case blocks.Equation():
                self.writer.equation(block)
            case blocks.Preparation(figure):
                self._prepare(figure)
            case blocks.Figure(subject, caption):
                self.writer.figure(self._plot_of(subject), alternative_text(block))
                self.writer.paragraph(blocks.Paragraph(caption, blocks.CAPTION, colour="muted"))
            case blocks.Cards():
                self.writer.cards(block)
            case blocks.TableHead():
                self.writer.table(block)
            case blocks.TableRows(rows):
                for cells in rows:
                    self.writer.row(cells)

    def close(self) -> None:
        for plot in filter(None, (self._function_plot, self._convergence_plot, self._chart_plot)):
            plot.deleteLater()

    def _prepare(self, figure: type[blocks.FunctionFigure | Convergence | Chart]) -> None:
        if figure is Chart:
            if self._chart_plot is None:
                self._chart_plot = ChartPlot()
            else:
                lay_out(self._chart_plot, QSize(760, 330))
        elif figure is Convergence:
            if self._convergence_plot is None:
                self._convergence_plot = ConvergencePlot()
            else:
                lay_out(self._convergence_plot, QSize(760, 270))
        elif self._function_plot is None:
            self._function_plot = FunctionPlot()
        else:
            lay_out(self._function_plot, QSize(760, 350))

    def _plot_of(self, subject: blocks.FunctionFigure | Convergence | Chart) -> Plot:
        if isinstance(subject, Chart):
            assert self._chart_plot is not None
            self._chart_plot.set_chart(subject)
            return self._chart_plot
        if isinstance(subject, Convergence):
            assert self._convergence_plot is not None
            self._convergence_plot.set_convergence(subject)
            return self._convergence_plot
        assert self._function_plot is not None
        self._function_plot.notation = subject.layout.names
        self._function_plot.table_layout = subject.layout
        self._function_plot.set_moment(None)
        self._function_plot.set_curve(subject.curve)
        self._function_plot.set_moment(subject.moment, subject.check)
        return self._function_plot
