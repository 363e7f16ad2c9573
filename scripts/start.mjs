import { serve } from './server.mjs';

const pages = new Map([['/', { redirect: '/demo/' }]]);
const { origin } = await serve('.', { port: Number(process.env.PORT ?? 8000), pages }).catch((error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  return serve('.', { pages });
});
console.log(`The course is at ${origin.replace('127.0.0.1', 'localhost')}/demo/`);
