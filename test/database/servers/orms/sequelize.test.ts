import { DataTypes, Sequelize, type Transaction } from 'sequelize';
import { onMysql, onPostgres, onSqlite } from '../build/recipes/sequelize';
import { ormContract, type Access, type Orm } from './contract';

function open(url: string, recipe: typeof onPostgres): Orm {
  const db = new Sequelize(url, { logging: false });
  const Members = db.define(
    'Member',
    { email: { type: DataTypes.STRING, field: 'email_address' }, joinedAt: DataTypes.DATE },
    { tableName: 'team_members', underscored: true, timestamps: false },
  );
  const access = (transaction?: Transaction): Access => ({
    database: recipe(db, transaction),
    add: (member) => Members.create(member, { transaction }),
  });
  return { ...access(), transaction: (work) => db.transaction((trx) => work(access(trx))), close: () => db.close() };
}

ormContract('PostgreSQL', 'pg', (url) => open(url, onPostgres));
ormContract('MariaDB', 'mysql2', (url) => open(url, onMysql));
ormContract('MariaDB', 'mariadb', (url) => open(url.replace('mysql:', 'mariadb:'), onMysql));
ormContract('SQLite', 'sqlite3', (file) => open(`sqlite:${file}`, onSqlite));
