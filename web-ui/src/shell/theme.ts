import { createTheme } from '@mantine/core';

/** The controls are steel blue and grey, because red, green and yellow mean something on a railway. */
export const theme = createTheme({
  fontFamily: "'Inter Variable', 'Noto Sans Georgian', 'Noto Sans Armenian', sans-serif",
  primaryColor: 'steel',
  primaryShade: { light: 7, dark: 6 },
  defaultRadius: 'sm',
  cursorType: 'pointer',
  colors: {
    steel: [
      '#eef4fb',
      '#dce7f4',
      '#b7cdea',
      '#8fb2e0',
      '#6e9bd7',
      '#5389cf',
      '#3f77bf',
      '#2f63a6',
      '#28558f',
      '#1d4577',
    ],
    dark: [
      '#d5dae0',
      '#b4bcc6',
      '#939ca8',
      '#6b7480',
      '#3b424c',
      '#313740',
      '#292e36',
      '#20242b',
      '#191c22',
      '#121418',
    ],
  },
});
