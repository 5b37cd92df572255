import { definePlugin, type Plugin } from '@hurstlab/core';
import { fitCharts } from './fit-charts.ts';
import { forecasts } from './forecast.ts';
import { residualChecks } from './residual-checks.ts';
import { generate } from './simulated/generate.ts';
import { predictiveCheck } from './simulated/predictive-check.ts';

export const followUpsPlugin: Plugin = definePlugin({
  name: 'follow-ups',
  contributions: [residualChecks, fitCharts, forecasts, generate, predictiveCheck],
});
