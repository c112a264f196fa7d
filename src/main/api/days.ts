import { Hono } from 'hono';
import { viewDay } from '../features/overview/day-view';
import { viewWeek } from '../features/overview/week';
import { type AppContext, dateParam } from './context';

export function dayRoutes({ workspace }: AppContext) {
  return new Hono()
    .get('/:date', dateParam, (c) => {
      workspace.roads.map?.prepare();
      return c.json(viewDay(workspace.context, c.req.valid('param').date, workspace.distances));
    })
    .get('/:date/week', dateParam, (c) =>
      c.json(viewWeek(workspace.context, c.req.valid('param').date, workspace.distances)),
    );
}
