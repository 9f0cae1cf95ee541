interface Chart { draw(): void }
declare var chart: Chart;
declare namespace Charts { function line(): Chart }
declare module 'charts/extra' { interface Bar { chart: Chart } function bar(): Bar }
