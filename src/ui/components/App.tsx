import { Box, useCursor } from 'ink';
import type { Line } from '../../workbench/text.js';
import { screenFrameOf } from '../frame.js';
import { GUTTER, MARGIN, type Placed } from '../layout.js';
import type { Screen } from '../state.js';
import { PaneView } from './PaneView.js';
import { Rows } from './Rows.js';

export function App({ screen }: { screen: Screen }) {
  const { header, height, columns, below, footer, cursor } = screenFrameOf(screen);
  useCursor().setCursorPosition(cursor);
  const rows = (lines: readonly Line[]) => (
    <Rows lines={lines} width={screen.size.columns - MARGIN} ascii={screen.ascii} />
  );
  const paneView = (placed: Placed) => (
    <PaneView
      key={placed.pane.name}
      placed={placed}
      hasFocus={placed.pane.name === screen.focus}
      ascii={screen.ascii}
    />
  );
  return (
    <Box flexDirection="column" width={screen.size.columns}>
      <Box flexDirection="column" paddingLeft={MARGIN}>
        {rows(header)}
      </Box>
      <Box flexDirection="column" height={height}>
        <Box columnGap={GUTTER} flexShrink={0}>
          {columns.map((column, at) => (
            <Box key={at} flexDirection="column">
              {column.map(paneView)}
            </Box>
          ))}
        </Box>
        {below.map(paneView)}
      </Box>
      <Box flexDirection="column" paddingLeft={MARGIN}>
        {rows(footer)}
      </Box>
    </Box>
  );
}
