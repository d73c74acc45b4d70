'use strict';
(() => {
  const data = JSON.parse(document.getElementById('data').textContent);
  const logics = data.logics.map(([name, frontier, validated]) => ({ name, frontier, validated, shown: true }));
  // Okabe and Ito's colours, which colour-blind readers can tell apart; past those, a ramp.
  const palette = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#444444'];
  const symbols = ['circle', 'rect', 'triangle', 'diamond'];
  const colour = (i, count) => count <= palette.length
    ? palette[i] : `hsl(${Math.round(235 - 235 * i / (count - 1))}, 70%, ${i % 2 ? 52 : 38}%)`;
  logics.forEach((logic, i) => Object.assign(logic, { colour: colour(i, logics.length), symbol: symbols[i % 4] }));

  const short = value => String(Number(value.toPrecision(6)));
  const axis = (name, nameGap, more) => ({
    type: 'value', name, nameGap, nameLocation: 'middle', nameTextStyle: { fontSize: 13, color: '#1c2430' },
    axisLine: { onZero: false }, splitLine: { lineStyle: { color: '#eceef2' } }, ...more,
  });
  // Tooltips are drawn as text, not as HTML, since they show the user's names.
  const tip = formatter => ({ renderMode: 'richText', confine: true, formatter });
  const bars = (color, ends) => ({
    silent: true, symbol: 'none', precision: 12, label: { show: false },
    lineStyle: { type: 'solid', color, width: 1.5 }, data: ends.map(pair => pair.map(coord => ({ coord }))),
  });

  // An axis of probabilities ends at 1, in round steps.
  function upToOne(values) {
    const span = 1 - values.reduce((a, b) => Math.min(a, b), 1);
    const interval = [0.0001, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1].find(step => 8 * step >= span) ?? 0.2;
    const min = Number((1 - interval * Math.max(1, Math.ceil(span / interval - 1e-9))).toFixed(4));
    return { min, max: 1, interval };
  }

  function frontiers(shown) {
    const levels = logics.flatMap(logic => logic.frontier.map(([alpha]) => alpha));
    return levels.length ? {
      xAxis: axis(`α of ${data.event}`, 28, upToOne(levels)),
      yAxis: axis(data.objective, 58, { scale: true }),
      tooltip: tip(p => `${p.seriesName}\nα ${p.value[0]}: ${short(p.value[1])}`),
      series: shown.map(logic => ({
        type: 'line', name: logic.name, color: logic.colour, symbolSize: 7, showAllSymbol: true,
        emphasis: { focus: 'series' },
        data: logic.frontier.map(([alpha, objective, proved]) => ({
          value: [alpha, objective], symbol: proved ? logic.symbol : 'emptyCircle', symbolSize: proved ? 7 : 10,
        })),
      })),
    } : 'No point has both an event and a design.';
  }

  function validated(shown) {
    const ends = logics.flatMap(logic => logic.validated.flatMap(([alpha, , low]) => [alpha, low]));
    const range = upToOne(ends);
    return ends.length ? {
      xAxis: axis('promised α', 28, range),
      yAxis: axis('validated probability', 58, range),
      tooltip: tip(({ seriesName, value: [alpha, share, low, high, event] }) =>
        `${seriesName}\n${event} at α ${alpha}\n${short(share)} in [${short(low)}, ${short(high)}]`),
      series: [{
        type: 'line', silent: true, symbol: 'none', lineStyle: { type: 'dashed', color: '#8a93a3', width: 1 },
        data: [[range.min, range.min], [1, 1]],
      }, ...shown.map(logic => ({
        type: 'scatter', name: logic.name, color: logic.colour, symbol: logic.symbol, symbolSize: 7,
        data: logic.validated,
        markLine: bars(logic.colour, logic.validated.map(([alpha, , low, high]) => [[alpha, low], [alpha, high]])),
      }))],
    } : 'No design has been validated.';
  }

  function times() {
    const rows = data.times.filter(([, logic]) => logics[logic].shown);
    const ends = rows.map(([, , mean, deviation], i) => [[i, Math.max(0, mean - deviation)], [i, mean + deviation]]);
    return {
      xAxis: { type: 'category', data: rows.map(([name]) => name), axisLabel: { interval: 0, hideOverlap: true, rotate: rows.length > 5 ? 55 : 0 } },
      yAxis: axis('seconds', 58),
      grid: { bottom: rows.length > 5 ? 24 + 5 * Math.min(24, Math.max(...rows.map(([name]) => name.length))) : 48 },
      tooltip: tip(p => `${p.name}\n${short(rows[p.dataIndex][2])} ± ${short(rows[p.dataIndex][3])} s`),
      series: [{
        type: 'bar', barMaxWidth: 48, markLine: bars('#1c2430', ends),
        data: rows.map(([, logic, value]) => ({ value, itemStyle: { color: logics[logic].colour, opacity: 0.8 } })),
      }, {
        type: 'scatter', silent: true, symbol: 'rect', symbolSize: [10, 1.5], color: '#1c2430', data: ends.flat(),
      }],
    };
  }

  function profiles() {
    const seconds = data.profiles.flatMap(([, , solved, longest]) => [solved[0] ?? longest, longest]);
    const min = 10 ** Math.floor(Math.log10(Math.max(1e-4, Math.min(...seconds))));
    const max = Math.max(10 * min, 10 ** Math.ceil(Math.log10(Math.max(...seconds))));
    return {
      xAxis: axis('seconds', 28, { type: 'log', min, max, axisLabel: { formatter: short } }),
      yAxis: axis('share solved', 58, { min: 0, max: 1 }),
      legend: { top: 0, type: 'scroll', icon: 'roundRect', itemHeight: 4 },
      grid: { top: 36 },
      tooltip: { ...tip(all => all.map(p => `${p.seriesName}: ${short(p.value[1])} in ${short(p.value[0])} s`).join('\n')), trigger: 'axis' },
      series: data.profiles.map(([name, count, solved], i) => ({
        type: 'line', name, step: 'end', showSymbol: false, clip: false, color: colour(i, data.profiles.length),
        data: [[min, 0], ...solved.map((time, k) => [Math.max(min, time), (k + 1) / count]), [max, solved.length / count]],
      })),
    };
  }

  function spread({ bins }) {
    const stack = (name, color, share) => ({
      type: 'bar', name, color, stack: 'samples', barCategoryGap: '8%', data: bins.map(bin => 100 * bin[share]),
    });
    const fails = bins.some(bin => bin[3] > 0);
    const edge = value => String(Number(value.toPrecision(12)));
    return {
      xAxis: axis(data.objective, 28, { type: 'category', data: bins.map(([from, to]) => edge((from + to) / 2)), splitLine: { show: false } }),
      yAxis: axis('% of samples', 36),
      legend: { show: fails, top: 0, icon: 'roundRect' },
      grid: { left: 52, top: 32 },
      tooltip: tip(p => `${edge(bins[p.dataIndex][0])} to ${edge(bins[p.dataIndex][1])}\n${p.seriesName}: ${short(p.value)}%`),
      series: [stack('no failure', palette[0], 2), stack('an event fails', palette[1], 3)],
    };
  }

  function failures({ failures: methods, samples }, element) {
    element.style.height = `${64 + 18 * methods.length}px`;
    const width = Math.min(260, element.clientWidth / 3, 7.5 * Math.max(...methods.map(([name]) => name.length)));
    return {
      xAxis: axis('sample', 28, { min: 0, max: Math.max(1, samples - 1), minInterval: 1 }),
      yAxis: {
        type: 'category', inverse: true, data: methods.map(([name]) => name), axisTick: { show: false },
        axisLine: { show: false }, axisLabel: { interval: 0, width, overflow: 'truncate' },
      },
      grid: { left: width + 16, top: 8 },
      tooltip: tip(p => `${methods[p.value[1]][0]}\nsample ${p.value[0]}`),
      series: [{
        type: 'scatter', symbol: 'rect', symbolSize: [3, 14], color: palette[1], itemStyle: { opacity: 1 }, progressive: 0,
        data: methods.flatMap(([, failed], row) => failed.map(sample => [sample, row])),
      }],
    };
  }

  function line({ domain, points, band, steps, stretches }) {
    const most = stretches.reduce((largest, [, , share]) => Math.max(largest, share), 0);
    const series = (values, more) => ({
      type: 'line', symbol: 'none', step: steps && 'middle', color: palette[0], data: points.map(p => [p[0], values(p)]), ...more,
    });
    const edge = { lineStyle: { type: 'dashed', width: 1 }, silent: true };
    return {
      xAxis: axis(domain, 26, { min: points[0][0], max: points.at(-1)[0] }),
      yAxis: axis('', 0, { scale: true, minInterval: steps && !band ? 1 : 0 }),
      grid: { left: 56, top: 10, bottom: 44 },
      tooltip: { ...tip(([{ dataIndex }]) => `${domain} ${short(points[dataIndex][0])}\n${short(points[dataIndex][1])}`), trigger: 'axis' },
      series: [series(p => p[1], {
        markArea: {
          silent: true,
          data: stretches.map(([from, to, share]) =>
            [{ xAxis: from, itemStyle: { color: palette[1], opacity: 0.05 + 0.2 * share / most } }, { xAxis: to }]),
        },
      }), ...band ? [series(p => p[2], edge), series(p => p[3], edge)] : []],
    };
  }

  // The page holds only the figures that suit its solutions.
  const figures = { frontiers, validated, times, profiles };
  data.outcomes.forEach((outcome, i) => {
    figures[`spread${i}`] = () => spread(outcome);
    figures[`failures${i}`] = (shown, element) => failures(outcome, element);
  });
  data.lines.forEach((numbers, i) => { figures[`line${i}`] = () => line(numbers); });

  function draw() {
    for (const [id, figure] of Object.entries(figures)) {
      const element = document.getElementById(id);
      if (!element) continue;
      const option = figure(logics.filter(logic => logic.shown), element);
      if (typeof option === 'string') {
        element.classList.add('empty');
        element.textContent = option;
      } else {
        const grid = { left: 76, right: 20, top: 16, bottom: 48, ...option.grid };
        const chart = echarts.getInstanceByDom(element) ?? echarts.init(element, null, { renderer: 'svg' });
        chart.setOption({ animation: false, ...option, grid }, true);
      }
    }
  }

  const legend = document.getElementById('legend');
  legend.hidden = logics.length < 2 || !document.getElementById('frontiers');
  for (const logic of logics) {
    const button = legend.appendChild(document.createElement('button'));
    button.textContent = logic.name;
    button.style.setProperty('--colour', logic.colour);
    button.setAttribute('aria-pressed', 'true');
    button.addEventListener('click', () => {
      logic.shown = !logic.shown;
      button.setAttribute('aria-pressed', String(logic.shown));
      draw();
    });
  }
  draw();
  const observer = new ResizeObserver(changes => changes.forEach(({ target }) => echarts.getInstanceByDom(target)?.resize()));
  document.querySelectorAll('.chart').forEach(element => observer.observe(element));
})();
