import { Box } from 'ink';
import { clipped, displayed, fromColumn, lineWidth, span, type Line } from '../../workbench/text.js';
import { MARGIN, type Placed } from '../layout.js';
import { Rows } from './Rows.js';

interface Props {
  readonly placed: Placed;
  readonly hasFocus: boolean;
  readonly ascii: boolean;
}

/** A rule across the pane, with its name, and how many rows and columns are out of sight. */
function titleOf({ placed: { pane, width, rows, height, top, ...sides }, hasFocus, ascii }: Props): Line {
  const below = rows.length - top - height;
  const counts = { '◂': sides.left, '▸': sides.right, '▲': top, '▼': below };
  const hidden = Object.entries(counts).flatMap(([arrow, count]) => (count > 0 ? `${arrow} ${count}` : []));
  const keys = [...(top > 0 ? ['PgUp'] : []), ...(below > 0 ? ['PgDn'] : [])].join('/');
  const more =
    hidden.length === 0 || (pane.name === 'messages' && !hasFocus)
      ? ''
      : ` ${hidden.join(' ')}${hasFocus && keys ? ` ${keys}` : ''} `;
  const right = clipped([span(more, hasFocus && below > 0 ? 'warning' : 'dim'), span('─', 'dim')], width >> 1, ascii);
  const name = [
    span(pane.title && ` ${pane.title} `, hasFocus ? 'accent' : 'strong'),
    span(pane.note ? `(${pane.note}) ` : '', 'dim'),
  ];
  const left = clipped([span('─', 'dim'), ...name], width - lineWidth(right), ascii);
  const rule = displayed('─', ascii).repeat(Math.max(0, width - lineWidth(left) - lineWidth(right)));
  return [...left, span(rule, 'dim'), ...right];
}

export function PaneView(props: Props) {
  const { pane, width, height, rows, top, left } = props.placed;
  const visible = rows.slice(top, top + height);
  const lines = pane.isDrawing
    ? visible.map((row) => clipped(fromColumn(row, left), width - MARGIN, props.ascii))
    : visible;
  return (
    <Box flexDirection="column" width={width} height={height + 1} flexShrink={0}>
      <Rows lines={[titleOf(props)]} width={width} ascii={props.ascii} />
      <Box
        flexDirection="column"
        paddingLeft={MARGIN}
        flexGrow={1}
        justifyContent={pane.isStanding ? 'flex-end' : 'flex-start'}
      >
        <Rows lines={lines} width={width - MARGIN} ascii={props.ascii} />
      </Box>
    </Box>
  );
}
